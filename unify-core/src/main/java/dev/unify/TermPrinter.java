package dev.unify;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Walk;
import dev.unify.internal.print.Cycles;
import dev.unify.internal.print.Mark;
import dev.unify.internal.print.SharedParts;
import dev.unify.internal.print.TermWriter;
import dev.unify.internal.print.VariableNames;
import dev.unify.internal.text.Characters;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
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
  private final UnaryOperator<String> spelling;
  private final List<Var<O>> fixed;
  private final Map<Var<O>, Term<O>> cycles;
  private final int limit;
  private final int leastSharedSize;

  private TermPrinter(
      Function<? super App<O>, Notation> notation,
      @Nullable IntFunction<String> variableNames,
      UnaryOperator<String> spelling,
      List<Var<O>> fixed,
      Map<Var<O>, Term<O>> cycles,
      int limit,
      int leastSharedSize) {
    this.notation = notation;
    this.variableNames = variableNames;
    this.spelling = spelling;
    this.fixed = fixed;
    this.cycles = cycles;
    this.limit = limit;
    this.leastSharedSize = leastSharedSize;
  }

  /** Writes {@code f(X, a)} with each operator's {@code toString}, up to 1,000 characters. */
  public static <O> TermPrinter<O> standard() {
    return new TermPrinter<>(
        app -> Notation.call(app.op().toString()),
        null,
        name -> name,
        List.of(),
        Map.of(),
        DEFAULT_LIMIT,
        0);
  }

  /** Writes each application in the notation that the function chooses for it. */
  public TermPrinter<O> withNotation(Function<? super App<O>, Notation> notation) {
    return new TermPrinter<>(
        requireNonNull(notation), variableNames, spelling, fixed, cycles, limit, leastSharedSize);
  }

  /**
   * Renames the variables in order of first appearance, counting from 0. Rigid variables keep their
   * own names, and a name that is taken is skipped.
   */
  public TermPrinter<O> withVariableNames(IntFunction<String> names) {
    return new TermPrinter<>(
        notation, requireNonNull(names), spelling, fixed, cycles, limit, leastSharedSize);
  }

  /**
   * Passes each variable's own name through a function, such as one that makes it a variable's name
   * in your language. Names that come out alike are still told apart.
   */
  public TermPrinter<O> withVariableSpelling(UnaryOperator<String> spelling) {
    return new TermPrinter<>(
        notation, variableNames, requireNonNull(spelling), fixed, cycles, limit, leastSharedSize);
  }

  /**
   * Gives the variables of these terms the same names in every call, so that separate calls and a
   * {@link Failure#message(TermPrinter)} agree. They are named first, with any that were given
   * before, and with those inside their {@linkplain #withCycles cycles}. Each call then also costs
   * their number.
   */
  public TermPrinter<O> withVariablesOf(List<? extends Term<O>> terms) {
    List<Var<O>> all = Walk.reachedFrom(Iterables.concat(fixed, terms), cycles::get);
    return new TermPrinter<>(
        notation, variableNames, spelling, all, cycles, limit, leastSharedSize);
  }

  /**
   * Writes each of these variables, or its term, as {@code (a -> Nat) as a} where it first appears
   * in a text. The map comes from {@link Solver#cycles} or {@link Scheme#cycles}, and adds to any
   * that was given before.
   */
  public TermPrinter<O> withCycles(Map<Var<O>, ? extends Term<O>> definitions) {
    Map<Var<O>, Term<O>> all = new LinkedHashMap<>(cycles);
    all.putAll(ImmutableMap.copyOf(definitions));
    List<Var<O>> named = Walk.reachedFrom(fixed, all::get);
    return new TermPrinter<>(notation, variableNames, spelling, named, all, limit, leastSharedSize);
  }

  /** Cuts each term off after this many characters, and then adds {@code ...}. */
  public TermPrinter<O> withLimit(int characters) {
    checkArgument(characters > 0, "the limit must be positive, but is %s", characters);
    return new TermPrinter<>(
        notation, variableNames, spelling, fixed, cycles, characters, leastSharedSize);
  }

  /**
   * Writes a node that is used more than once only once, under a name: {@code f(#1, #1) where #1 =
   * g(X)}.
   *
   * @param leastSize parts with fewer symbols than this are repeated instead; at least 2
   */
  public TermPrinter<O> withSharedPartsNamed(int leastSize) {
    checkArgument(leastSize >= 2, "the least size must be 2 or more, but is %s", leastSize);
    return new TermPrinter<>(notation, variableNames, spelling, fixed, cycles, limit, leastSize);
  }

  /** Writes one term. The limit counts its shared parts too. */
  public String print(Term<O> term) {
    TermWriter<O> writer = writer(List.of(term));
    return withDefinitions(writer.write(term), writer);
  }

  /**
   * Writes one term with the part at a path, such as {@link Failure#path()}, between {@code open}
   * and {@code close}.
   *
   * @throws IllegalArgumentException if the term has no such part
   */
  public String printMarked(Term<O> term, List<Integer> path, String open, String close) {
    TermWriter<O> writer = writer(List.of(term));
    return withDefinitions(writer.write(term, Mark.in(term, path, open, close)), writer);
  }

  private String withDefinitions(String main, TermWriter<O> writer) {
    Text text = new Text(List.of(main), writer.definitions());
    return text.definitions().isEmpty() ? main : Characters.cut(main + text.whereClause(), limit);
  }

  /** Writes the terms of one message, naming their variables and shared parts consistently. */
  public Text printAll(List<? extends Term<O>> terms) {
    TermWriter<O> writer = writer(terms);
    List<String> texts = new ArrayList<>();
    terms.forEach(term -> texts.add(writer.write(term)));
    return new Text(texts, writer.definitions());
  }

  private TermWriter<O> writer(List<? extends Term<O>> terms) {
    Cycles<O> met = new Cycles<>(cycles, terms);
    List<Term<O>> written = ImmutableList.copyOf(Iterables.concat(terms, met.terms()));
    return new TermWriter<>(
        app -> notation.apply(app).layout,
        VariableNames.of(fixed, written, variableNames, spelling),
        leastSharedSize == 0 ? new NodeMap<>() : SharedParts.in(written, leastSharedSize),
        met,
        limit);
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
