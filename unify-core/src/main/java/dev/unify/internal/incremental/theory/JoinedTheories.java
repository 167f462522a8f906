package dev.unify.internal.incremental.theory;

import static dev.unify.internal.incremental.theory.TheoryCall.took;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.equate.Wish;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Theory#and} gives. Each of the first few members is called from a place of its own,
 * so that the JIT can inline it, and one that does not override a method costs nothing.
 */
public record JoinedTheories<O>(
    Theory<O> first, Theory<O> second, @Nullable Theory<O> third, @Nullable Theory<O> fourth)
    implements Theory<O> {
  public static <O> Theory<O> of(Theory<O> earlier, Theory<O> later) {
    if (!(earlier instanceof JoinedTheories<O> joined)) {
      return new JoinedTheories<>(earlier, later, null, null);
    }
    return joined.third == null
        ? new JoinedTheories<>(joined.first, joined.second, later, null)
        : new JoinedTheories<>(
            joined.first,
            joined.second,
            joined.third,
            joined.fourth == null ? later : of(joined.fourth, later));
  }

  /** Those that are not themselves joined, in order. */
  static <O> List<Theory<O>> membersOf(Theory<O> whole) {
    if (!(whole instanceof JoinedTheories<O> all)) {
      return List.of(whole);
    }
    List<Theory<O>> members = new ArrayList<>();
    for (Theory<O> each : Arrays.asList(all.first, all.second, all.third, all.fourth)) {
      members.addAll(each == null ? List.of() : membersOf(each));
    }
    return List.copyOf(members);
  }

  @Override
  public @Nullable Term<O> expand(App<O> app) {
    Term<O> expansion = first.expand(app);
    expansion = expansion != null ? expansion : second.expand(app);
    expansion = expansion != null || third == null ? expansion : third.expand(app);
    return expansion != null || fourth == null ? expansion : fourth.expand(app);
  }

  @Override
  public boolean equate(Term<O> left, Term<O> right, Context<O> context) {
    Chain<Wish<O>> before = TheoryCall.wishesOf(context);
    int taker = firstToTake(left, right, context, before);
    if (taker >= 0
        && (isConstant(left) || isConstant(right))
        && context instanceof TheoryCall<O> call) {
      // Error: what an error type does never depends on its place among the members.
      for (Theory<O> later : Arrays.asList(second, third, fourth).subList(taker, 3)) {
        if (later != null) {
          call.preferErrorType(later, left, right, before);
        }
      }
    }
    return taker >= 0;
  }

  /** The member's place, from 0, or -1 if all decline. */
  private int firstToTake(Term<O> left, Term<O> right, Context<O> context, Chain<Wish<O>> before) {
    if (took(first.equate(left, right, context), context, before)) {
      return 0;
    } else if (took(second.equate(left, right, context), context, before)) {
      return 1;
    } else if (third != null && took(third.equate(left, right, context), context, before)) {
      return 2;
    }
    return fourth != null && took(fourth.equate(left, right, context), context, before) ? 3 : -1;
  }

  private static boolean isConstant(Term<?> side) {
    return side instanceof App<?> app && app.arity() == 0;
  }

  @Override
  public boolean reduce(App<O> constraint, Context<O> context) {
    Chain<Wish<O>> before = TheoryCall.wishesOf(context);
    return took(first.reduce(constraint, context), context, before)
        || took(second.reduce(constraint, context), context, before)
        || (third != null && took(third.reduce(constraint, context), context, before))
        || (fourth != null && took(fourth.reduce(constraint, context), context, before));
  }

  @Override
  public boolean guards(O op) {
    return first.guards(op)
        || second.guards(op)
        || (third != null && third.guards(op))
        || (fourth != null && fourth.guards(op));
  }

  @Override
  public List<Term<O>> implied(App<O> constraint) {
    List<Term<O>> implied = first.implied(constraint);
    implied = !implied.isEmpty() ? implied : second.implied(constraint);
    implied = !implied.isEmpty() || third == null ? implied : third.implied(constraint);
    return !implied.isEmpty() || fourth == null ? implied : fourth.implied(constraint);
  }

  @Override
  public void assume(App<O> constraint, Context<O> context) {
    first.assume(constraint, context);
    second.assume(constraint, context);
    if (third != null) {
      third.assume(constraint, context);
    }
    if (fourth != null) {
      fourth.assume(constraint, context);
    }
  }
}
