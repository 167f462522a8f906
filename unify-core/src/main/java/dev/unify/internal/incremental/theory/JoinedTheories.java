package dev.unify.internal.incremental.theory;

import static dev.unify.internal.incremental.theory.TheoryCall.took;

import com.google.common.collect.Iterables;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.equate.Wish;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Theory#and} gives. Each member is called from a place of its own, so that the JIT can
 * inline it, and one that does not override a method costs nothing.
 */
public record JoinedTheories<O>(
    Theory<O> first, Theory<O> second, Theory<O> third, Theory<O> fourth) implements Theory<O> {
  /** Declines everything. It fills a place that has no member. */
  public record None<O>() implements Theory<O> {}

  public static <O> Theory<O> of(Theory<O> earlier, Theory<O> later) {
    if (!(earlier instanceof JoinedTheories<O> all && all.fourth instanceof None<O>)) {
      return new JoinedTheories<>(earlier, later, new None<>(), new None<>());
    }
    return all.third instanceof None<O>
        ? new JoinedTheories<>(all.first, all.second, later, all.fourth)
        : new JoinedTheories<>(all.first, all.second, all.third, later);
  }

  private List<Theory<O>> places() {
    return List.of(first, second, third, fourth);
  }

  /** Adds those that are not themselves joined, in order. */
  static <O> void addMembers(Theory<O> whole, List<Theory<O>> members) {
    if (whole instanceof JoinedTheories<O> all) {
      all.places().forEach(each -> addMembers(each, members));
    } else if (!(whole instanceof None<O>)) {
      members.add(whole);
    }
  }

  @Override
  public @Nullable Term<O> expand(App<O> app) {
    Term<O> expansion = first.expand(app);
    expansion = expansion != null ? expansion : second.expand(app);
    expansion = expansion != null ? expansion : third.expand(app);
    return expansion != null ? expansion : fourth.expand(app);
  }

  @Override
  public boolean equate(Term<O> left, Term<O> right, Context<O> context) {
    Chain<Wish<O>> before = TheoryCall.wishesOf(context);
    int taker = took(first.equate(left, right, context), context, before) ? 0 : -1;
    taker = taker < 0 && took(second.equate(left, right, context), context, before) ? 1 : taker;
    taker = taker < 0 && took(third.equate(left, right, context), context, before) ? 2 : taker;
    taker = taker < 0 && took(fourth.equate(left, right, context), context, before) ? 3 : taker;
    if (taker >= 0
        && (isConstant(left) || isConstant(right))
        && context instanceof TheoryCall<O> call) {
      // Error: what an error type does never depends on its place among the members.
      for (Theory<O> later : Iterables.skip(places(), taker + 1)) {
        call.preferErrorType(later, left, right, before);
      }
    }
    return taker >= 0;
  }

  private static boolean isConstant(Term<?> side) {
    return side instanceof App<?> app && app.arity() == 0;
  }

  @Override
  public boolean reduce(App<O> constraint, Context<O> context) {
    Chain<Wish<O>> before = TheoryCall.wishesOf(context);
    return took(first.reduce(constraint, context), context, before)
        || took(second.reduce(constraint, context), context, before)
        || took(third.reduce(constraint, context), context, before)
        || took(fourth.reduce(constraint, context), context, before);
  }

  @Override
  public boolean guards(O op) {
    return first.guards(op) || second.guards(op) || third.guards(op) || fourth.guards(op);
  }

  @Override
  public List<Term<O>> implied(App<O> constraint) {
    List<Term<O>> implied = first.implied(constraint);
    implied = !implied.isEmpty() ? implied : second.implied(constraint);
    implied = !implied.isEmpty() ? implied : third.implied(constraint);
    return !implied.isEmpty() ? implied : fourth.implied(constraint);
  }

  @Override
  public void assume(App<O> constraint, Context<O> context) {
    places().forEach(each -> each.assume(constraint, context));
  }
}
