package dev.unify.internal.incremental.theory;

import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.graph.Thresholds;
import dev.unify.internal.incremental.cause.Assumptions;
import dev.unify.internal.incremental.cause.Equalities;
import dev.unify.internal.incremental.state.Bindings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the goals that one call has reduced, so that a shared term is not searched as a tree
 * and a loop is noticed. A <i>search</i> is the reduction of one goal that was required or woken.
 *
 * <p>Invariant: an answer serves another search only if nothing below it waits. What waits belongs
 * to the scope and the request of its own search, and another needs a wait of its own.
 */
final class Answers<O> {
  /** What is known of a goal. */
  enum Known {
    NOTHING,
    /** Its premises are still being reduced, so it is now its own premise. */
    OPEN,
    DONE
  }

  /** A goal whose premises lie on the stack above this height. */
  private record Open(List<Object> key, int height, int waitsBefore) {}

  /** Remembering costs more than reducing this many goals again. */
  private static final int FREE_REDUCTIONS = Thresholds.of(16, 0);

  // In place of the number of the search that an answer serves.
  private static final int OPEN = -1;
  private static final int ANY_SEARCH = -2;

  private final Bindings<O> bindings;
  private Map<List<Object>, Integer> table = Map.of();
  private Chain<Open> open = Chain.empty();
  private Set<Term<O>> onCycles = Set.of();

  /** Forget: a term may be on a cycle under these alone. */
  private @Nullable Equalities<O> cyclesUnder;

  private int freeReductions = FREE_REDUCTIONS;

  /** The number of the search at hand. */
  int search;

  /** How often a goal began to wait, or leaned on an answer that may not be final. */
  int waits;

  Answers(Bindings<O> bindings) {
    this.bindings = bindings;
  }

  /** If nothing is known, the goal is open from now until the stack is back at this height. */
  Known lookUp(App<O> goal, Assumptions<O> assumptions, int height) {
    if (freeReductions-- > 0) {
      return Known.NOTHING;
    }
    List<Object> key = List.of(Top.key(goal, bindings::find), assumptions.time);
    Integer known = table.get(key);
    if (known != null && (known < 0 || known == search)) {
      waits += known == ANY_SEARCH ? 0 : 1;
      return known == OPEN ? Known.OPEN : Known.DONE;
    }
    table = table.isEmpty() ? new HashMap<>() : table;
    table.put(key, OPEN);
    open = open.plus(new Open(key, height, waits));
    return Known.NOTHING;
  }

  /** Closes the goals whose premises have all been reduced. */
  void closeAt(int height) {
    for (; !open.isEmpty() && open.last().height() == height; open = open.earlier()) {
      table.put(open.last().key(), open.last().waitsBefore() == waits ? ANY_SEARCH : search);
    }
  }

  /** Whether a goal is about a recursive type. Only then is being its own premise a proof. */
  boolean isRecursive(App<O> goal) {
    if (cyclesUnder != bindings.equalities
        || goal.args().stream().map(bindings::find).noneMatch(onCycles::contains)) {
      cyclesUnder = bindings.equalities;
      Rewrite<O> resolution = bindings.resolutionWithin(Bindings.NO_LEVEL);
      resolution.run(goal);
      onCycles = Sets.newIdentityHashSet();
      resolution.cycles().keySet().forEach(variable -> onCycles.add(bindings.find(variable)));
    }
    return !onCycles.isEmpty();
  }

  void clear() {
    table = Map.of();
    open = Chain.empty();
    onCycles = Set.of();
    cyclesUnder = null;
    freeReductions = FREE_REDUCTIONS;
    search = 0;
  }
}
