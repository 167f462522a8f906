package dev.unify.reference;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.unify.Fixtures.SIG;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.theory.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The rule Prove: a goal that was accepted has evidence, each of whose steps is sound. */
record ExpectedEvidence(Solver<String> solver, Mixture mixture) {
  /** Returns the evidence of the demand's goals, if none of them still waits. */
  List<Evidence<String>> check(Demand demand, boolean metAnError) {
    if (!solver.waitingEquations().isEmpty()
        || solver.constraints().stream()
            .anyMatch(open -> open.origin(Demand.class).orElse(null) == demand)) {
      return List.of();
    }
    List<Term<String>> given = new ArrayList<>();
    List<Equation<String>> equalities = new ArrayList<>();
    for (Demand each : demand.place.assumed()) {
      if (each.hasSides()) {
        equalities.add(Equation.of(each.terms.get(0), each.terms.get(1)));
      } else {
        given.addAll(each.terms);
      }
    }
    demand.place.dictionaries().forEach(given::addAll);

    List<Evidence<String>> found = new ArrayList<>();
    for (Term<String> goal : demand.terms) {
      Optional<Evidence<String>> evidence =
          mixture.classes().evidence(solver, goal, given, equalities);
      boolean isClass = ((App<String>) goal).op().matches("[kocdm]");
      PlainBindings known = under(equalities);
      Term<String> all = SIG.app("", goal, SIG.app("", given));
      if (!metAnError
          && known != null
          && solver.cycles(all).isEmpty()
          && !known.isRecursive(solver.resolve(all))) {
        assertWithMessage("evidence for %s from %s", solver.resolve(goal), solver.resolveAll(given))
            .that(evidence.isPresent())
            .isEqualTo(isClass);
        evidence.ifPresent(
            each -> checkSteps(each, solver.resolve(goal), solver.resolveAll(given), known));
        evidence.ifPresent(found::add);
      }
    }
    return found;
  }

  /** No bindings, but these equalities. Null if they have a cycle or a theory's own variable. */
  private PlainBindings under(List<Equation<String>> equalities) {
    PlainBindings none = new PlainBindings(mixture, new PlainLevel(null, 0));
    for (Equation<String> each : equalities) {
      Term<String> left = solver.resolve(each.left());
      Term<String> right = solver.resolve(each.right());
      PlainEqualities.Learned learned = none.equalities.learn(left, right, none.outermost, none);
      if (!learned.verdict().equals(Calls.OK) || !none.map.isEmpty()) {
        return null;
      }
      none.equalities = learned.all();
    }
    return none;
  }

  private void checkSteps(
      Evidence<String> step, Term<String> goal, List<Term<String>> given, PlainBindings none) {
    List<Term<String>> premises = Lists.transform(step.premises(), Evidence::constraint);
    List<Term<String>> used = Stream.concat(Stream.of(goal), premises.stream()).toList();
    boolean isSound =
        none.areEqual(step.constraint(), goal)
            && switch (step.kind()) {
              case ASSUMPTION ->
                  premises.isEmpty() && given.get(step.index()).equals(step.constraint());
              case SUPERCLASS ->
                  PlainRules.closure((App<String>) premises.get(0))
                      .get(1 + step.index())
                      .equals(step.constraint());
              case INSTANCE ->
                  step.index() == -1
                      && none.match(PlainRules.renamed(ruleOf(step)), SIG.app("", used)) != null;
            };
    assertWithMessage("%s of %s for %s", step, premises, goal).that(isSound).isTrue();
    step.premises().forEach(premise -> checkSteps(premise, premise.constraint(), given, none));
  }

  private List<Term<String>> ruleOf(Evidence<String> instance) {
    Object origin = instance.origin(Object.class).orElseThrow();
    return mixture.instances().stream()
        .filter(rule -> SIG.app("", rule).equals(origin))
        .findFirst()
        .orElseThrow();
  }
}
