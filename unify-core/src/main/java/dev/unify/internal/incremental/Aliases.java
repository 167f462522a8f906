package dev.unify.internal.incremental;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks through bindings and a theory's abbreviations, for the length of one call. */
final class Aliases<O> {
  /**
   * @param cause the account that was given, with the bindings that were followed
   * @param hops how many chains of bindings those were
   */
  record Found<O>(Term<O> head, @Nullable Cause<O> cause, int hops) {}

  final Bindings<O> bindings;
  final Theory<O> theory;
  final StepLimit<O> limit;

  /** Gives one expansion the same nodes each time, so that a walk knows where it has been. */
  private final Map<ShallowKey, Term<O>> expansions = new HashMap<>();

  Aliases(Bindings<O> bindings, Theory<O> theory, StepLimit<O> limit) {
    this.bindings = bindings;
    this.theory = theory;
    this.limit = limit;
  }

  @Nullable Term<O> expansion(App<O> app) {
    Term<O> expansion = theory.expand(app);
    if (expansion == null) {
      return null;
    }
    limit.step(app);
    return expansions.computeIfAbsent(ShallowKey.of(app, part -> part), unused -> expansion);
  }

  @SuppressWarnings("ReferenceEquality") // A part that is its own head was not bound.
  Found<O> of(Term<O> term, @Nullable Cause<O> cause) {
    int hops = 0;
    while (true) {
      Term<O> found = bindings.find(term);
      if (found != term) {
        cause = bindings.followed(cause, term, found);
        hops++;
      }
      Term<O> expansion = found instanceof App<O> app ? expansion(app) : null;
      if (expansion == null) {
        return new Found<>(found, cause, hops);
      }
      term = expansion;
    }
  }
}
