package dev.unify.reference;

import static dev.unify.Fixtures.SIG;

import dev.unify.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A script's own record of a call, of where it was made, and of what its callback had seen. */
final class Demand {
  /** What was asked. */
  enum Kind {
    EQUATION,
    CONSTRAINT,
    ASSUMPTION,
    EQUALITY,
    REJECTION
  }

  /** That two terms were equal, or that they could not be. */
  record Sight(Term<String> left, Term<String> right, boolean equal) {
    /** The goal only gives the scope. */
    boolean isTrueIn(PlainGoals goals, Goal where) {
      PlainGoals trial = goals.copy();
      boolean solvable = trial.unify(where.leadingTo(SIG.app("=", left, right))).equals(Calls.OK);
      return equal
          ? solvable
              && trial.known.map.size() == goals.known.map.size()
              && trial.waiting.size() == goals.waiting.size()
          : !solvable;
    }
  }

  /**
   * Where a script stands.
   *
   * @param assumed the assumptions and equalities in view, oldest first
   * @param dictionaries for each enclosing let, the constraints of its scheme once that is made
   * @param callbacks the origins of the callbacks that led here
   */
  record Place(
      int depth,
      List<Demand> assumed,
      List<List<Term<String>>> dictionaries,
      List<Object> callbacks,
      List<Sight> sights) {
    static final Place START = new Place(0, List.of(), List.of(), List.of(), List.of());

    private static <T> List<T> plus(List<T> list, T more) {
      return Stream.concat(list.stream(), Stream.of(more)).toList();
    }

    Place deeper(List<Term<String>> constraints) {
      return new Place(depth + 1, assumed, plus(dictionaries, constraints), callbacks, sights);
    }

    Place assuming(Demand assumption) {
      return new Place(depth, plus(assumed, assumption), dictionaries, callbacks, sights);
    }

    Place within(Object callback) {
      return new Place(depth, assumed, dictionaries, plus(callbacks, callback), sights);
    }

    Place seeing(Term<String> left, Term<String> right, boolean equal) {
      return new Place(
          depth, assumed, dictionaries, callbacks, plus(sights, new Sight(left, right, equal)));
    }
  }

  final Kind kind;

  /** The two sides of an equation or equality, or the constraints of one call. */
  final List<Term<String>> terms = new ArrayList<>();

  final Place place;
  final int number;

  Demand(Kind kind, List<Term<String>> terms, Place place, int number) {
    this.kind = kind;
    this.terms.addAll(terms);
    this.place = place;
    this.number = number;
  }

  boolean hasSides() {
    return kind == Kind.EQUATION || kind == Kind.EQUALITY;
  }

  @Override
  public String toString() {
    return "call " + number;
  }
}
