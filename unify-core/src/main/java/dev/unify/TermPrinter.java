package dev.unify;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.print.SharedParts;
import dev.unify.internal.print.TermWriter;
import dev.unify.internal.print.VariableNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes terms as text. Immutable: each {@code with} method returns a new printer.
 *
 * <p>Within one call, two different variables never look alike. A named variable keeps its name,
 * and any other gets a number where it needs one. A call is linear in the distinct nodes of its
 * terms plus the length of its output.
 *
 * @param <O> the type of operators
 */
public final class TermPrinter<O> {
  private static final int DEFAULT_LIMIT = 1000;

  private final Function<? super App<O>, Notation> notation;
  private final @Nullable IntFunction<String> variableNames;
  private final int limit;
  private final int leastSharedSize;

  private TermPrinter(
      Function<? super App<O>, Notation> notation,
      @Nullable IntFunction<String> variableNames,
      int limit,
      int leastSharedSize) {
    this.notation = notation;
    this.variableNames = variableNames;
    this.limit = limit;
    this.leastSharedSize = leastSharedSize;
  }

  /** Writes {@code f(X, a)} with each operator's {@code toString}, up to 1,000 characters. */
  public static <O> TermPrinter<O> standard() {
    return new TermPrinter<>(app -> Notation.call(app.op().toString()), null, DEFAULT_LIMIT, 0);
  }

  /** Writes each application in the notation that the function chooses for it. */
  public TermPrinter<O> withNotation(Function<? super App<O>, Notation> notation) {
    return new TermPrinter<>(requireNonNull(notation), variableNames, limit, leastSharedSize);
  }

  /**
   * Renames the variables in order of first appearance, counting from 0. Rigid variables keep their
   * own names, and a name that is taken is skipped.
   */
  public TermPrinter<O> withVariableNames(IntFunction<String> names) {
    return new TermPrinter<>(notation, requireNonNull(names), limit, leastSharedSize);
  }

  /** Cuts each term off after this many characters, and then adds {@code ...}. */
  public TermPrinter<O> withLimit(int characters) {
    checkArgument(characters > 0, "the limit must be positive, but is %s", characters);
    return new TermPrinter<>(notation, variableNames, characters, leastSharedSize);
  }

  /**
   * Writes a node that is used more than once only once, under a name: {@code f(#1, #1) where #1 =
   * g(X)}.
   *
   * @param leastSize parts with fewer symbols than this are repeated instead; at least 2
   */
  public TermPrinter<O> withSharedPartsNamed(int leastSize) {
    checkArgument(leastSize >= 2, "the least size must be 2 or more, but is %s", leastSize);
    return new TermPrinter<>(notation, variableNames, limit, leastSize);
  }

  /** Writes one term. The limit counts its shared parts too. */
  public String print(Term<O> term) {
    Text text = printAll(List.of(term));
    String main = text.terms().get(0);
    return text.definitions().isEmpty() ? main : TermWriter.cut(main + text.whereClause(), limit);
  }

  /** Writes the terms of one message, naming their variables and shared parts consistently. */
  public Text printAll(List<? extends Term<O>> terms) {
    TermWriter<O> writer =
        new TermWriter<>(
            app -> notation.apply(app).layout,
            VariableNames.of(terms, variableNames),
            leastSharedSize == 0 ? new NodeMap<>() : SharedParts.in(terms, leastSharedSize),
            limit);
    List<String> texts = new ArrayList<>();
    terms.forEach(term -> texts.add(writer.write(term)));
    return new Text(texts, writer.definitions());
  }

  /**
   * Several terms as text.
   *
   * @param terms one text for each term, in order
   * @param definitions the text of each shared part that was named, by its name
   */
  public record Text(List<String> terms, Map<String, String> definitions) {
    /** Copies both collections. */
    public Text {
      terms = List.copyOf(terms);
      definitions = ImmutableMap.copyOf(definitions);
    }

    String whereClause() {
      return definitions.isEmpty()
          ? ""
          : " where " + Joiner.on(", ").withKeyValueSeparator(" = ").join(definitions);
    }
  }
}
