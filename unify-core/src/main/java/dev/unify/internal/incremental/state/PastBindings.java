package dev.unify.internal.incremental.state;

import com.google.common.collect.Lists;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.incremental.cause.Request;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A solver's bindings as they once were. It is made in constant time, and stays true whatever the
 * solver does next, even on another thread. One thread at a time may read it.
 *
 * <p>A binding of that time is either still in its variable, or was undone, or was replaced by
 * forgetting. Undoing goes down the trail in order, so those undone are the top of the trail as it
 * was. The replaced ones are in the {@link Shortenings}.
 */
public final class PastBindings<O> {
  private final Object owner;
  private final ForeignVariables.@Nullable Slot[] foreign;
  private final long forgottenUntil;

  /** The newest binding that was not forgotten. Its entry leads to the one before. */
  private final @Nullable Binding<O> last;

  private final long time;
  private final @Nullable Object[][] trail;
  private final Shortenings<O> shortenedSince;
  private final boolean mayBeCyclic;

  /** The {@link StandIns} so far, if the failure was inside {@code tryIn}. */
  public final Chain<Var<O>> standIns;

  private @Nullable Binding<O> notKnownUndone;
  private @Nullable NodeMap<O, Binding<O>> undone;

  PastBindings(Bindings<O> bindings, @Nullable Binding<O> last, Shortenings<O> shortenedSince) {
    this.mayBeCyclic = bindings.mayBeCyclic;
    this.owner = bindings.owner;
    this.foreign = bindings.foreign.slots();
    this.forgottenUntil = bindings.forgottenUntil;
    this.time = last == null ? forgottenUntil : last.time;
    this.last = last;
    this.trail = bindings.trail.pages;
    this.shortenedSince = shortenedSince;
    this.notKnownUndone = last;
    this.standIns = bindings.standIns == null ? Chain.empty() : bindings.standIns.made;
  }

  /** The bindings after the first few that were not forgotten, oldest first. */
  public List<Binding<O>> after(int count) {
    List<Binding<O>> later = new ArrayList<>();
    for (Binding<O> each = last;
        each != null && each.place >= count;
        each = entryOf(each).below()) {
      later.add(each);
    }
    return Lists.reverse(later);
  }

  /** The depth at which the solver made the variable, or 0 if it did not make it. */
  public int birthLevel(Var<O> variable) {
    return Bindings.owns(owner, variable) ? Nodes.birthLevel(variable) : 0;
  }

  public boolean isForgotten(Request<O> request) {
    return request.time() <= forgottenUntil;
  }

  /** As if only the accepted bindings had been made. The forgotten ones always count. */
  public @Nullable Binding<O> bindingOf(Var<O> variable, Predicate<Binding<O>> isKnown) {
    Binding<O> binding = bindingOf(variable);
    return binding == null || binding.time <= forgottenUntil || isKnown.test(binding)
        ? binding
        : null;
  }

  public @Nullable Binding<O> bindingOf(Var<O> variable) {
    Binding<O> present = present(variable);
    VarHandle.acquireFence();
    if (present != null
        && present.time <= (present.place == Binding.SHORTENED ? forgottenUntil : time)) {
      return present;
    }
    Binding<O> binding = undone(variable);
    if (binding == null && present != null && present.place == Binding.SHORTENED) {
      binding = shortenedSince.firstOf(variable);
    }
    return binding != null && binding.time <= time ? binding : null;
  }

  /** What made a result of {@link #bindingOf}. */
  public Trail.Entry<O> entryOf(Binding<O> binding) {
    if (binding.time <= forgottenUntil) {
      return new Trail.Entry<>(null, null, null);
    }
    Trail.Entry<O> inForce = Trail.entryAt(trail, binding.place);
    VarHandle.acquireFence();
    Trail.Entry<O> undoneEntry = binding.undoneEntry();
    return undoneEntry != null ? undoneEntry : inForce;
  }

  @SuppressWarnings("unchecked") // A solver's states are all over its own operators.
  private @Nullable Binding<O> present(Var<O> variable) {
    // A value without a record was bound after the failure.
    return Bindings.stateIn(owner, foreign, variable) instanceof Binding<?> binding
        ? (Binding<O>) binding
        : null;
  }

  private @Nullable Binding<O> undone(Var<O> variable) {
    for (;
        notKnownUndone != null && notKnownUndone.isUndone();
        notKnownUndone = entryOf(notKnownUndone).below()) {
      undone = undone == null ? new NodeMap<>() : undone;
      undone.add(notKnownUndone.variable, notKnownUndone);
    }
    return undone == null ? null : undone.get(variable);
  }

  /** A rewrite that substitutes the accepted bindings, and the forgotten ones. */
  public Rewrite<O> resolution(Predicate<Binding<O>> isKnown) {
    NodeMap<O, Term<O>> heads = new NodeMap<>();
    return Rewrite.viewing(mayBeCyclic, variable -> head(variable, isKnown, heads));
  }

  /** Remembers the head for each link on the way, so that no chain is followed twice. */
  private Term<O> head(Term<O> term, Predicate<Binding<O>> isKnown, NodeMap<O, Term<O>> heads) {
    int firstNew = heads.size();
    while (term instanceof Var<O> variable) {
      Term<O> known = heads.get(variable);
      Binding<O> binding = known == null ? bindingOf(variable, isKnown) : null;
      if (binding == null) {
        term = known == null ? term : known;
        break;
      }
      heads.add(variable, variable);
      term = binding.value;
    }
    for (int i = firstNew; i < heads.size(); i++) {
      heads.setValue(i, term);
    }
    return term;
  }
}
