package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static dev.unify.theory.Solving.blamed;
import static dev.unify.theory.Solving.succeeds;
import static dev.unify.theory.Solving.text;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Constraint;
import dev.unify.Failure;
import dev.unify.Outcome;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassesTest {
  private final Classes<String> classes = Table.USUAL.build();
  private final Solver<String> solver = Table.solver(classes);
  private final Substitution<String> rigid =
      Substitution.of(Map.of(v("P"), solver.rigid("p"), v("Q"), solver.rigid("q")));

  /** P and Q are rigid. */
  private List<Term<String>> terms(String text) {
    return text == null ? List.of() : Table.parts(text).stream().map(rigid::apply).toList();
  }

  private Outcome<String> check(String assumed, String required) {
    terms(assumed).forEach(each -> succeeds(solver.assume(each, each.toString())));
    Outcome<String> outcome = Outcome.success();
    for (Term<String> each : terms(required)) {
      outcome = outcome.succeeded() ? solver.require(each, each.toString()) : outcome;
    }
    return outcome;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "real(P); eq(g(P)); X, []",
        "; eq(P); no instance eq(p)",
        "eq(P); ord(g(P)); no instance ord(p)",
        "; none(X); X, [none(X)]",
        "; none(g(X)); no instance none(g(X))",
        "; conv(P, X); X, [conv(p, X)]",
        "; conv(f(P, X), a); no instance conv(f(p, X), a)",
        "; eq(a, a); no instance eq(a, a)",
        "; elem(s(s(name)), X); b, []",
        "; elem(r(x(a, y(b, n))), X); a, []",
        "elem(P, g(Q)); elem(s(P), X) & eq(X); g(q), []",
        "seq(P, Q); elem(P, X); q, []",
        "elem(s(P), Q); elem(s(P), X); q, []",
        "; seq(C, X) & elem(C, a); a, [seq(C, a), elem(C, a)]",
        "; elem(C, a) & elem(C, b); cannot unify b with a",
        "elem(g(P), X); ; p, []",
        "; elem(error, X) & ord(X); X, []"
      })
  void solves(String assumed, String required, String expected) {
    Outcome<String> outcome = check(assumed, required);
    assertThat(
            outcome.succeeded()
                ? solver.resolve(v("X"))
                    + ", "
                    + Lists.transform(solver.constraints(), Constraint::term)
                : text(outcome))
        .isEqualTo(expected);
  }

  @Test
  void assumptionsThatBreakADependencyFailAndLeaveNoTrace() {
    succeeds(check("eq(Q) & seq(P, a)", null));
    assertThat(blamed(solver.assume(terms("elem(P, g(Q))").get(0), "last")))
        .containsExactly("seq(p, a)", "last")
        .inOrder();
    assertThat(text(check(null, "elem(P, g(Q))"))).isEqualTo("no instance elem(p, g(q))");
  }

  @Test
  void aConflictHasAnAssumptionThatOnlyAnEarlierCallCouldSee() {
    succeeds(solver.inLevel(() -> check("eq(Q) & real(P)", "elem(g(P), X)")));
    assertThat(blamed(check(null, "eq(X)")))
        .containsExactly("real(p)", "elem(g(p), X)", "eq(X)")
        .inOrder();
  }

  @Test
  void aSchemeDropsWhatFollowsAndKnowsWhatIsAmbiguous() {
    Scheme<String> scheme =
        solver.generalize(
            solver.inLevel(
                () -> {
                  Term<String> all =
                      solver.instantiate(
                          Scheme.of(
                              List.of(v("C"), v("E"), v("L")),
                              t(
                                  "h(C, eq(id(E)), seq(C, E), elem(C, E), conv(E, L), num(L), real(L))")));
                  ((App<String>) all)
                      .args().stream()
                          .skip(1)
                          .forEach(each -> succeeds(solver.require(each, "use")));
                  return ((App<String>) all).arg(0);
                }));
    assertThat(scheme.toString())
        .isEqualTo("forall _1 _2 _3. seq(_1, _2), conv(_2, _3), real(_3) => _1");
    assertThat(classes.ambiguous(scheme)).containsExactly(scheme.variables().get(2));
  }

  private static String show(Evidence<String> evidence) {
    return evidence
        + evidence.premises().stream().map(ClassesTest::show).toList().toString().replace("[]", "");
  }

  @Test
  void evidenceShowsEachStep() {
    Evidence<String> evidence =
        classes
            .evidence(solver, terms("eq(f(g(P), id(Q)))").get(0), terms("real(P) & ord(Q) & eq(Q)"))
            .orElseThrow();
    assertThat(show(evidence))
        .isEqualTo(
            "INSTANCE eq(f(g(p), id(q)))[INSTANCE eq(g(p))[SUPERCLASS eq(p)[SUPERCLASS ord(p)[ASSUMPTION real(p)]]], ASSUMPTION eq(q)]");
    assertThat(evidence.origin(String.class)).hasValue("eq(f(A, B)) <= eq(A) & eq(B)");
    assertThat(evidence.premises().get(1).origin(Object.class)).isEmpty();
    for (Term<String> without : terms("eq(P) & eq(X) & eq(error) & other(a) & X")) {
      assertThat(classes.evidence(solver, without, List.of())).isEmpty();
    }
  }

  @Test
  void evidenceFindsWhatOnlyThePremisesMention() {
    Classes<String> more =
        classes.toBuilder()
            .instance(
                t("none(s(C))"), List.of(t("ord(E)"), t("elem(C, E)"), t("x(E, x(a, n))")), "new")
            .build();
    assertThat(show(more.evidence(Table.solver(more), t("none(s(g(a)))"), List.of()).orElseThrow()))
        .isEqualTo(
            "INSTANCE none(s(g(a)))[INSTANCE ord(a), INSTANCE elem(g(a), a)[INSTANCE eq(a)]]");
    assertThat(classes.evidence(solver, t("none(s(g(a)))"), List.of())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "c(A, B) <= c(B, A); c(a, b)",
        "c(A, B) <= c(g(A), B); c(a, b)",
        "c(A, B) <= c(g(A), B) & c(f(A, A), B); c(a, b)",
        "c(g(A), g(B)) <= c(A, B); c(g(X), X)",
        "c(g(A), f(B, C)) <= c(A, B) & c(A, C); c(g(f(X, X)), X)"
      })
  void aSearchThatLoopsIsAnOrdinaryFailure(String instance, String goal) {
    Classes<String> looping =
        (goal.contains("X")
                ? Table.of("class c(A, B)", "c: 0 -> 1", instance)
                : Table.of("class c(A, B)", instance))
            .build();
    Solver<String> own = Table.solver(looping);
    Outcome<String> outcome = own.require(t(goal), "use");
    assertThat(blamed(outcome)).containsExactly("use");
    assertThat(outcome.failure().reason(NoInstance.class).orElseThrow().neededBy().size())
        .isLessThan(10_000);
    assertThat(own.substitution().asMap()).isEmpty();
    assertThat(looping.evidence(own, t(goal), List.of())).isEmpty();
  }

  @Test
  void aLoopIsNamedByTheCallersConstraint() {
    Failure<String> failure =
        new Solver<>(Table.of("class c(A)", "c(A) <= c(g(A))").build())
            .require(t("c(a)"), "use")
            .failure();
    assertThat(failure.message()).isEqualTo("no instance c(a): the search for one does not end");
    assertThat(failure.reason(NoInstance.class).orElseThrow().isEndless()).isTrue();
  }

  @Test
  void anOverlapThroughAnAliasFailsWhereItIsMetInEitherOrder() {
    for (Table table :
        List.of(
            Table.of("class c(A)", "c(name)", "c(a)", "c(b)"),
            Table.of("c(b)", "c(a)", "c(name)", "class c(A)"))) {
      Solver<String> own = Table.solver(table.build());
      succeeds(own.require(t("c(b)"), "use"));
      assertThat(text(own.require(t("c(a)"), "use")))
          .isEqualTo("the instances c(a) and c(name) overlap at c(a)");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "class c(A) | c(f(A, a)) | c(f(b, B)); the instances c(f(A, a)) (c(f(A, a))) and c(f(b, B)) (c(f(b, B))) overlap",
        "class c(A, B) | c: 0 -> 1 | c(g(A), a) | c(g(b), b); and c(g(b), b) (c(g(b), b)) break the dependency [0] -> [1]",
        "class c(A, B) | c: 0 -> 1 | c(a, B); c(a, B) (c(a, B)) breaks the dependency [0] -> [1], since nothing decides [B]",
        "class e(A) <= c(A) | class c(A) <= d(A) | class d(A) <= c(g(A)); their own superclasses: [c(A), d(A)]",
        "class c(A) | class c(B); declared twice: c(A) and c(B)",
        "class c(A) <= d(A); in the class c(A), the class of d(A) is not declared",
        "c(a); the class of c(a) is not declared",
        "class c(A) | c(g(A)) <= c(A, A); c(A, A) has another number of arguments than its class c(A)",
        "class c(A) | c: 0 -> 1; has the index 1, which c(A) lacks",
        "c: 0 -> 1; of c has no declared class",
        "class c(A, A); the class c(A, A) must be an operator over distinct flexible variables",
        "class c(A) <= d(B); the superclass d(B) has a variable that its class c(A) lacks"
      })
  void aBadTableNamesTheEntriesAtFault(String lines, String message) {
    Table table = new Table(Splitter.on(" | ").splitToList(lines));
    assertThat(assertThrows(IllegalArgumentException.class, table::build))
        .hasMessageThat()
        .contains(message);
  }

  @Test
  void aBadTableNamesEveryEntryAtFaultOnALineOfItsOwn() {
    Table table =
        Table.of(
            "class c(A, B) <= missing(A)",
            "class d(A, B) <= d(g(A), B)",
            "class c(A)",
            "c: 0 -> 1",
            "d: 0 -> 1",
            "d: 0 -> 2",
            "c(a, a)",
            "c(b, a)",
            "c(A, a) <= d(A, a)",
            "c(g(a), b)",
            "d(a, B) <= d(B, a)",
            "d(b)",
            "unknown(a)");
    String message = assertThrows(IllegalArgumentException.class, table::build).getMessage();

    assertThat(message.lines().map(line -> line.replaceAll(" \\([a-z]+\\(.*?\\)\\)", "")))
        .containsExactly(
            "a class is declared twice: c(A, B) and c(A)",
            "in the class c(A, B), the class of missing(A) is not declared",
            "these classes are their own superclasses: [d(A, B)]",
            "the dependency [0] -> [2] of d has the index 2, which d(A, B) lacks",
            "the instances c(a, a) and c(A, a) overlap",
            "the instances c(b, a) and c(A, a) overlap",
            "the instances c(A, a) and c(g(a), b) break the dependency [0] -> [1]",
            "the instance d(a, B) breaks the dependency [0] -> [1], since nothing decides [B]",
            "in the instance d(b), d(b) has another number of arguments than its class d(A, B)",
            "in the instance unknown(a), the class of unknown(a) is not declared");
  }
}
