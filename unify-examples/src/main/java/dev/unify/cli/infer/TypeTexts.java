package dev.unify.cli.infer;

import com.google.common.base.Splitter;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.types.Judgment;
import dev.unify.types.TypeOp;
import dev.unify.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes the types of one answer, in time that follows their number and not their product. */
final class TypeTexts {
  private static final int LONGEST = 10_000;
  private static final int SHORT = 400;

  /** With more types that are not short, all are cut short. */
  private static final int MOST_LONG = 2000;

  /** Naming shared parts walks the whole type. */
  private static final int MOST_WITH_SHARED_PARTS = 20;

  private static final TermPrinter<TypeOp> ASCII =
      Types.ascii().withVariableNames(Types::variableName);

  private TypeTexts() {}

  /** Each names its variables from {@code a}. */
  static List<String> separately(List<Term<TypeOp>> types) {
    List<String> texts =
        new ArrayList<>(fitted(ASCII, printer -> types.stream().map(printer::print).toList()));
    IntStream.range(0, texts.size())
        .filter(i -> texts.get(i).length() >= LONGEST)
        .limit(MOST_WITH_SHARED_PARTS)
        .forEach(i -> texts.set(i, Types.format(types.get(i))));
    return texts;
  }

  /** With one name for each variable. */
  static List<String> together(List<Term<TypeOp>> types) {
    return fitted(ASCII, printer -> printer.printAll(types).terms());
  }

  static String of(Judgment judgment) {
    return fitted(
            Types.unicode().withVariableNames(Types::variableName),
            printer -> List.of(judgment.format(printer)))
        .get(0);
  }

  private static List<String> fitted(
      TermPrinter<TypeOp> printer, Function<TermPrinter<TypeOp>, List<String>> write) {
    List<String> texts = write.apply(printer.withLimit(SHORT));
    long cuts =
        texts.stream().mapToLong(text -> Splitter.on("...").splitToStream(text).count() - 1).sum();
    return cuts == 0 || cuts > MOST_LONG ? texts : write.apply(printer.withLimit(LONGEST));
  }
}
