package dev.unify.internal.graph;

import com.google.common.collect.Iterables;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A substitution's table as a {@link Map}, without a copy. */
public final class BindingsView<O> extends AbstractMap<Var<O>, Term<O>> {
  private final NodeMap<O, Term<O>> bindings;

  private final Substitution<O> substitution;

  public BindingsView(NodeMap<O, Term<O>> bindings, Substitution<O> substitution) {
    this.substitution = substitution;
    this.bindings = bindings;
  }

  @Override
  public @Nullable Term<O> get(@Nullable Object key) {
    return key instanceof Var<?> variable ? bindings.get(variable) : null;
  }

  @Override
  public int size() {
    return bindings.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public void forEach(BiConsumer<? super Var<O>, ? super Term<O>> action) {
    for (int i = 0; i < bindings.size(); i++) {
      action.accept((Var<O>) bindings.key(i), bindings.value(i));
    }
  }

  @Override
  public Set<Entry<Var<O>, Term<O>>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return bindings.size();
      }

      @Override
      public Iterator<Entry<Var<O>, Term<O>>> iterator() {
        return IntStream.range(0, bindings.size())
            .mapToObj(i -> Map.entry((Var<O>) bindings.key(i), bindings.value(i)))
            .iterator();
      }
    };
  }

  // The inherited methods would compare and print each term alone, which is quadratic when the
  // terms share their parts.

  @Override
  public boolean equals(@Nullable Object other) {
    Equality equality = new Equality();
    return other instanceof Map<?, ?> that
        && that.size() == size()
        && Iterables.all(
            that.entrySet(),
            each ->
                each.getValue() instanceof Term<?> theirs
                    && equality.equivalent(get(each.getKey()), theirs));
  }

  @Override
  public int hashCode() {
    return entrySet().hashCode();
  }

  @Override
  public String toString() {
    return substitution.toString();
  }
}
