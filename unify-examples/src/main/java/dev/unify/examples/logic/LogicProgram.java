package dev.unify.examples.logic;

import dev.unify.App;
import dev.unify.Scheme;
import dev.unify.Signature;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.match.TermIndex;
import dev.unify.syntax.TermParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Horn clauses, searched depth first as in Prolog, but with the occurs check and without a stack.
 */
public final class LogicProgram {
  private static final Signature<String> SIGNATURE = Signature.variadic();

  /**
   * Each is {@code clause(Head, Goal, ..)}, under its head. Instantiating one renames its
   * variables.
   */
  private final TermIndex<String, Scheme<String>> clauses = new TermIndex<>();

  /** The goals left to prove. Choices share the rest of the list. */
  private static final class Goals {
    final Term<String> first;
    final @Nullable Goals rest;

    Goals(Term<String> first, @Nullable Goals rest) {
      this.first = first;
      this.rest = rest;
    }
  }

  /** Where to go on if what follows fails. */
  private record Choice(Goals goals, Iterator<Scheme<String>> untried, Solver.Snapshot before) {}

  /** Adds a clause: its head, and then its goals. */
  public void add(String... parts) {
    App<String> clause = SIGNATURE.app("clause", Stream.of(parts).map(TermParser::term).toList());
    clauses.put(clause.arg(0), Scheme.of(clause.variables(), clause));
  }

  /** Returns the first instances of the query that follow from the clauses. */
  public List<Term<String>> answers(Term<String> query, int limit) {
    Solver<String> solver = new Solver<>();
    List<Term<String>> answers = new ArrayList<>();
    Deque<Choice> choices = new ArrayDeque<>();
    choices.push(choice(new Goals(query, null), solver));
    while (!choices.isEmpty() && answers.size() < limit) {
      Choice choice = choices.pop();
      solver.rollback(choice.before());
      if (!choice.untried().hasNext()) {
        continue;
      }
      App<String> clause = (App<String>) solver.instantiate(choice.untried().next());
      if (choice.untried().hasNext()) {
        choices.push(new Choice(choice.goals(), choice.untried(), solver.snapshot()));
      }
      if (solver.unify(clause.arg(0), choice.goals().first).succeeded()) {
        Goals goals = choice.goals().rest;
        for (int i = clause.arity() - 1; i > 0; i--) {
          goals = new Goals(clause.arg(i), goals);
        }
        if (goals == null) {
          answers.add(solver.resolve(query));
        } else {
          choices.push(choice(goals, solver));
        }
      }
    }
    return answers;
  }

  /** The index reads no bindings, but what the goal has as written rules out most clauses. */
  private Choice choice(Goals goals, Solver<String> solver) {
    return new Choice(
        goals, clauses.unifiable(solver.head(goals.first)).iterator(), solver.snapshot());
  }
}
