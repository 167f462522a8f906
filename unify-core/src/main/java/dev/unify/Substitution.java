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
 * An immutable map from variables to terms, applied all at once. No variable is mapped to itself,
 * so two substitutions are equal exactly when they act alike.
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

  /** Copies a map in its own order, leaving out each variable that it maps to itself. */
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
   * Replaces each variable of the domain by its term, once: what is put in is not looked at again.
   * Linear in the term's distinct nodes. Sharing is kept, and so is every part that does not
   * change.
   */
  public Term<O> apply(Term<O> term) {
    return term instanceof Var<O>
        ? requireNonNullElse(bindings.get(term), term)
        : application().run(term);
  }

  /**
   * Returns the substitution that applies this one and then {@code next}. Linear in the distinct
   * nodes of this one's terms plus the bindings of {@code next}.
   */
  public Substitution<O> andThen(Substitution<O> next) {
    Map<Var<O>, Term<O>> both =
        new LinkedHashMap<>(Maps.transformValues(asMap(), next.application()::run));
    next.asMap().forEach(both::putIfAbsent);
    return of(both);
  }

  /** Keeps the bindings of these variables, in this substitution's order. Linear in both. */
  public Substitution<O> restrict(Iterable<Var<O>> variables) {
    return of(Maps.filterKeys(asMap(), ImmutableSet.copyOf(variables)::contains));
  }

  /** Returns an unmodifiable view of the bindings, whose order is the same on every run. */
  public Map<Var<O>, Term<O>> asMap() {
    return Collections.unmodifiableMap(new BindingsView<>(bindings, this));
  }

  /**
   * Returns whether applying this twice is the same as applying it once. Linear in the distinct
   * nodes of its terms.
   */
  public boolean isIdempotent() {
    return Walk.variablesOf(asMap().values()).stream().noneMatch(asMap()::containsKey);
  }

  /**
   * Returns whether this makes the sides of each equation equal. Near-linear in the distinct nodes
   * of the equations and of this substitution's terms.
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

  /** Compares the bindings, ignoring their order. Near-linear in the distinct nodes. */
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
