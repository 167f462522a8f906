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
 * Writes terms as text for your messages. Start from {@link #standard}, and add your language's
 * {@link Notation} and its names for variables.
 *
 * <pre>{@code
 * TermPrinter<String> printer = TermPrinter.<String>standard()
 *     .withNotation(app -> Notation.brackets(app.op() + "<", ", ", ">"))
 *     .withVariableNames(i -> "T" + i);
 * System.out.println(printer.print(TermParser.term("map(K, list(V))"))); // prints map<T0, list<T1>>
 * }</pre>
 *
 * <p>A printer knows no solver, so {@linkplain Solver#resolve(Term) resolve} a term before you
 * print it. A printer is immutable, and each {@code with} method returns a new one.
 *
 * <p>Within one call, two different variables never look alike. A named variable keeps its name,
 * and any other variable gets a number where it needs one. A call is linear in the distinct nodes
 * of its terms, plus the length of its output.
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

  /**
   * Returns the printer that {@code toString} uses. It writes {@code f(X, a)} with each operator's
   * own {@code toString}, and cuts a term off after 1,000 characters.
   */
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

  /**
   * Returns a printer that writes your language's syntax. Your function chooses a {@link Notation}
   * for each application.
   */
  public TermPrinter<O> withNotation(Function<? super App<O>, Notation> notation) {
    return new TermPrinter<>(
        requireNonNull(notation), variableNames, spelling, fixed, cycles, limit, leastSharedSize);
  }

  /**
   * Returns a printer that names variables in your way, such as {@code a}, {@code b} and {@code c}.
   * Your function gets 0 for the first variable that appears, 1 for the second, and so on.
   *
   * <p>A rigid variable keeps its own name, since the programmer wrote that name. A name that is
   * taken already is skipped.
   */
  public TermPrinter<O> withVariableNames(IntFunction<String> names) {
    return new TermPrinter<>(
        notation, requireNonNull(names), spelling, fixed, cycles, limit, leastSharedSize);
  }

  /**
   * Returns a printer that passes each variable's own name through your function, as to write
   * {@code a} as {@code 'a}. Two variables whose names come out alike are still told apart.
   */
  public TermPrinter<O> withVariableSpelling(UnaryOperator<String> spelling) {
    return new TermPrinter<>(
        notation, variableNames, requireNonNull(spelling), fixed, cycles, limit, leastSharedSize);
  }

  /**
   * Returns a printer that gives the variables of these terms the same names in every call. Without
   * this, each call names its variables anew, and {@code _1} may mean two things in one error. It
   * also applies to {@link Failure#message(TermPrinter)}.
   *
   * <p>These variables are named first, along with any that you gave before, and with those inside
   * their {@linkplain #withCycles cycles}. Each call then also costs their number.
   */
  public TermPrinter<O> withVariablesOf(List<? extends Term<O>> terms) {
    List<Var<O>> all = Walk.reachedFrom(Iterables.concat(fixed, terms), cycles::get);
    return new TermPrinter<>(
        notation, variableNames, spelling, all, cycles, limit, leastSharedSize);
  }

  /**
   * Returns a printer that can write recursive types, as in {@code (a -> Nat) as a}. Pass the map
   * from {@link Solver#cycles} or {@link Scheme#cycles}. It adds to any map that you gave before.
   *
   * <p>The long form is used where such a variable, or its term, first appears in a text.
   */
  public TermPrinter<O> withCycles(Map<Var<O>, ? extends Term<O>> definitions) {
    Map<Var<O>, Term<O>> all = new LinkedHashMap<>(cycles);
    all.putAll(ImmutableMap.copyOf(definitions));
    List<Var<O>> named = Walk.reachedFrom(fixed, all::get);
    return new TermPrinter<>(notation, variableNames, spelling, named, all, limit, leastSharedSize);
  }

  /**
   * Returns a printer that cuts each term off after this many characters, and then adds {@code
   * ...}. Keep some limit, since a term that shares its parts can be too long for any string.
   */
  public TermPrinter<O> withLimit(int characters) {
    checkArgument(characters > 0, "the limit must be positive, but is %s", characters);
    return new TermPrinter<>(
        notation, variableNames, spelling, fixed, cycles, characters, leastSharedSize);
  }

  /**
   * Returns a printer that writes a repeated part only once, under a name: {@code f(#1, #1) where
   * #1 = g(X)}. Use it for a type that would be too long to read. A part counts as repeated if the
   * very same node is used more than once.
   *
   * @param leastSize a part with fewer symbols than this is written out each time. It must be 2 or
   *     more.
   */
  public TermPrinter<O> withSharedPartsNamed(int leastSize) {
    checkArgument(leastSize >= 2, "the least size must be 2 or more, but is %s", leastSize);
    return new TermPrinter<>(notation, variableNames, spelling, fixed, cycles, limit, leastSize);
  }

  /**
   * Writes one term. If shared parts are named, their definitions follow it, and count towards the
   * limit.
   */
  public String print(Term<O> term) {
    TermWriter<O> writer = writer(List.of(term));
    return withDefinitions(writer.write(term), writer);
  }

  /**
   * Writes one term, with one part between {@code open} and {@code close}. Use it with {@link
   * Failure#path()} to highlight a mismatch, as in {@code list([int])}.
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

  /**
   * Writes several terms for one message. A variable or a shared part has the same name in all of
   * them.
   */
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
   * The texts that {@link TermPrinter#printAll} makes.
   *
   * @param terms one text for each term, in order
   * @param definitions the text of each shared part that was named, by its name
   */
  public record Text(List<String> terms, Map<String, String> definitions) {
    /** Copies both collections, so you may change yours afterwards. */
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
