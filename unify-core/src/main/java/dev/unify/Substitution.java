package dev.unify;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.unify.internal.graph.BindingsView;
import dev.unify.internal.graph.Equality;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Replacement;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.graph.Walk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from variables to terms. {@link Unifier} returns one as its solution. You can
 * also build one, as when you put types in for the parameters of a data type.
 *
 * <pre>{@code
 * Var<String> k = Var.named("K"), v = Var.named("V");
 * Substitution<String> s = Substitution.of(Map.of(k, TermParser.term("int"), v, k));
 * System.out.println(s.apply(TermParser.term("map(K, V)"))); // prints map(int, K)
 * }</pre>
 *
 * <p>All the variables are replaced at once, so the {@code K} that stands for {@code V} above
 * stays.
 *
 * <p>No variable is mapped to itself. So two substitutions are equal exactly when they act alike.
 *
 * @param <O> the type of operators
 */
public final class Substitution<O> {
  private static final int MOST_BINDINGS_PRINTED = 50;

  private final NodeMap<O, Term<O>> bindings;
  private final int domainBits;

  /** Takes ownership of {@code bindings}, whose keys have at most the given variable bits. */
  Substitution(NodeMap<O, Term<O>> bindings, int domainBits) {
    this.bindings = bindings;
    this.domainBits = domainBits;
  }

  /** Takes ownership of {@code bindings}. */
  Substitution(NodeMap<O, Term<O>> bindings) {
    this(bindings, bitsOfKeys(bindings));
  }

  private static int bitsOfKeys(NodeMap<?, ?> bindings) {
    int bits = 0;
    for (int i = 0; i < bindings.size(); i++) {
      bits |= Nodes.variableBits(bindings.key(i));
    }
    return bits;
  }

  /** Returns the substitution that changes nothing. */
  public static <O> Substitution<O> empty() {
    return new Substitution<>(new NodeMap<>(), 0);
  }

  /**
   * Returns the substitution with these bindings, in the map's own order. The map is copied. A
   * variable that it maps to itself is left out.
   *
   * <p>The bindings are not resolved against each other. {@code {X = f(Y), Y = a}} turns {@code X}
   * into {@code f(Y)}, and not into {@code f(a)}.
   */
  public static <O> Substitution<O> of(Map<Var<O>, ? extends Term<O>> map) {
    NodeMap<O, Term<O>> bindings = new NodeMap<>();
    for (Map.Entry<Var<O>, ? extends Term<O>> binding : map.entrySet()) {
      Var<O> variable = binding.getKey();
      checkArgument(bindings.indexOf(variable) == NodeMap.ABSENT, "%s is bound twice", variable);
      if (!Nodes.same(variable, requireNonNull(binding.getValue(), "term"))) {
        bindings.add(variable, binding.getValue());
      }
    }
    return new Substitution<>(bindings);
  }

  /**
   * Returns the term with each of this substitution's variables replaced. The replacement is done
   * once: what is put in is not looked at again.
   *
   * <p>Shared parts stay shared, and a part that does not change is the very same object. The call
   * is linear in the term's distinct nodes.
   */
  public Term<O> apply(Term<O> term) {
    return term instanceof Var<O>
        ? requireNonNullElse(bindings.get(term), term)
        : application().run(term);
  }

  /**
   * Composes two substitutions, so that {@code s.andThen(t).apply(x)} is {@code
   * t.apply(s.apply(x))}. The call is linear in the distinct nodes of this one's terms, plus the
   * bindings of {@code next}.
   */
  public Substitution<O> andThen(Substitution<O> next) {
    Map<Var<O>, Term<O>> both =
        new LinkedHashMap<>(Maps.transformValues(asMap(), next.application()::run));
    next.asMap().forEach(both::putIfAbsent);
    return of(both);
  }

  /**
   * Returns only the bindings of these variables, as when you show the answer to a query without
   * its helper variables. The bindings keep this substitution's order. The call is linear in the
   * bindings and the variables.
   */
  public Substitution<O> restrict(Iterable<Var<O>> variables) {
    return of(Maps.filterKeys(asMap(), ImmutableSet.copyOf(variables)::contains));
  }

  /** Returns the bindings as an unmodifiable map. Their order is the same on every run. */
  public Map<Var<O>, Term<O>> asMap() {
    return Collections.unmodifiableMap(new BindingsView<>(bindings, this));
  }

  /**
   * Returns whether applying this twice is the same as applying it once. That is so if no variable
   * that it binds occurs in its terms. Every solution from {@link Unifier} is idempotent. The call
   * is linear in the distinct nodes of the terms.
   */
  public boolean isIdempotent() {
    return Walk.variablesOf(asMap().values()).stream().noneMatch(asMap()::containsKey);
  }

  /**
   * Returns whether this is a solution: whether applying it makes the two sides of each equation
   * equal. The call is near-linear in the distinct nodes of the equations, and of this
   * substitution's terms.
   */
  public boolean unifies(Iterable<Equation<O>> equations) {
    Rewrite<O> apply = application();
    Equality equality = new Equality();
    for (Equation<O> equation : equations) {
      if (!equality.equivalent(apply.run(equation.left()), apply.run(equation.right()))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether both have the same bindings, in any order. The call is near-linear in their
   * distinct nodes.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Substitution<?> that && asMap().equals(that.asMap());
  }

  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  /** Writes {@code {X = f(a), Y = b}}, cut off at 50 bindings and 1,000 characters for a term. */
  @Override
  public String toString() {
    int shown = Math.min(bindings.size(), MOST_BINDINGS_PRINTED);
    List<Term<O>> terms = new ArrayList<>();
    for (int i = 0; i < shown; i++) {
      terms.add(bindings.key(i));
      terms.add(bindings.value(i));
    }
    return Lists.partition(TermPrinter.<O>standard().printAll(terms).terms(), 2).stream()
        .map(binding -> String.join(" = ", binding))
        .collect(joining(", ", "{", shown < bindings.size() ? ", ...}" : "}"));
  }

  private Rewrite<O> application() {
    return new Replacement<>(bindings, domainBits);
  }
}
