package dev.unify.examples.logic;

import dev.unify.App;
import dev.unify.Scheme;
import dev.unify.Signature;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.syntax.TermParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Horn clauses, searched depth first as in Prolog, but with the occurs check and without a stack.
 */
public final class LogicProgram {
  private static final Signature<String> SIGNATURE = Signature.variadic();

  /** Each is {@code clause(Head, Goal, ..)}. Instantiating one renames its variables. */
  private final List<Scheme<String>> clauses = new ArrayList<>();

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
  private record Choice(Goals goals, int nextClause, Solver.Snapshot before) {}

  /** Adds a clause: its head, and then its goals. */
  public void add(String... parts) {
    Term<String> clause = SIGNATURE.app("clause", Stream.of(parts).map(TermParser::term).toList());
    clauses.add(Scheme.of(clause.variables(), clause));
  }

  /** Returns the first instances of the query that follow from the clauses. */
  public List<Term<String>> answers(Term<String> query, int limit) {
    Solver<String> solver = new Solver<>();
    List<Term<String>> answers = new ArrayList<>();
    Deque<Choice> choices = new ArrayDeque<>();
    choices.push(new Choice(new Goals(query, null), 0, solver.snapshot()));
    while (!choices.isEmpty() && answers.size() < limit) {
      Choice choice = choices.pop();
      solver.rollback(choice.before());
      if (choice.nextClause() == clauses.size()) {
        continue;
      }
      choices.push(new Choice(choice.goals(), choice.nextClause() + 1, solver.snapshot()));
      App<String> clause = (App<String>) solver.instantiate(clauses.get(choice.nextClause()));
      if (solver.unify(clause.arg(0), choice.goals().first).succeeded()) {
        Goals goals = choice.goals().rest;
        for (int i = clause.arity() - 1; i > 0; i--) {
          goals = new Goals(clause.arg(i), goals);
        }
        if (goals == null) {
          answers.add(solver.resolve(query));
        } else {
          choices.push(new Choice(goals, 0, solver.snapshot()));
        }
      }
    }
    return answers;
  }
}
