package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Constraint;
import dev.unify.Outcome;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case runs with its instances in both orders, and again among many others. */
class InstanceChoiceTest extends Solving {
  private static final Theory<String> OTHERS =
      Samples.ALIASES.and(Samples.ROWS).and(Samples.WILDCARD);

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      c(a, b); c(A, A)                    @ c(r, r)                    @ []
      c(a, b); c(A, A)                    @ c(g(r), g(a))              @ [c(g(r), g(a))]
      c(a, b); c(A, A)                    @ c(g(r), h(a))              @ no instance c(g(r), h(a))
      c(f(a, a))                          @ c(f(a, r))                 @ [c(f(a, r))]
      c(x(A, y(B, nil))) <= d(B); d(a)    @ c(y(Y, x(b, nil)))         @ [d(Y)]
      c(x(A, R)) <= d(R); d(y(a, nil))    @ c(y(a, x(b, nil)))         @ []
      c(x(A, R))                          @ c(y(a, Rest))              @ [c(y(a, Rest))]
      c(x(A, nil))                        @ c(y(a, x(b, nil)))         @ no instance c(y(a, x(b, nil)))
      c(twice(A)); c(f(a, B))             @ c(f(a, a))                 @ the instances c(f(a, B)) and c(twice(A)) overlap at c(f(a, a))
      c(twice(A)); c(f(a, B))             @ c(f(a, X))                 @ [c(f(a, X))]
      c(twice(A)); c(f(a, B))             @ c(f(a, b))                 @ []
      c(x(a, y(B, nil))); c(y(b, x(A, nil))) @ c(x(a, y(b, nil)))      @ the instances c(x(a, y(B, nil))) and c(y(b, x(A, nil))) overlap at c(x(a, y(b, nil)))
      c(a); c(g(A)) <= c(A)               @ c(g(error))                @ []
      c(a, b); c(b, a)                    @ c(error, X)                @ []
      c(f(A, B)) <= c(A) & c(B); c(a)     @ c(f(error, b))             @ no instance c(b)
      c(a)                                @ unknown(error)             @ []
      """)
  void givesOneAnswer(String table, String goal, String answer) {
    List<String> rules = new ArrayList<>(Splitter.on(';').splitToList(table));
    assertThat(answer(rules, goal)).isEqualTo(answer);
    assertThat(answer(Lists.reverse(rules), goal)).isEqualTo(answer);
    String rest = ((App<String>) t(goal)).arity() == 2 ? ", other" : "";
    IntStream.range(0, 20).forEach(i -> rules.add("c(other" + i + rest + ")"));
    assertThat(answer(rules, goal)).isEqualTo(answer);
  }

  /** In the goal, {@code r} is rigid. */
  private static String answer(List<String> rules, String goal) {
    Solver<String> classes = new Solver<>(OTHERS.and(instances(rules.toArray(String[]::new))));
    Var<String> rigid = classes.rigid("r");
    Outcome<String> outcome =
        classes.require(
            t(goal)
                .<Term<String>>fold(
                    x -> x, (op, args) -> op.equals("r") ? rigid : SIG.app(op, args)),
            "use");
    return outcome.succeeded()
        ? Lists.transform(classes.constraints(), Constraint::term).toString()
        : text(outcome);
  }

  @Test
  void aHeadThatSharesANodeMeansTheSame() {
    Term<String> a = t("a");
    Solver<String> sharing =
        new Solver<>(Theories.instances(Map.of(SIG.app("c", SIG.app("f", a, a)), List.of())));
    succeeds(sharing.require(SIG.app("c", SIG.app("f", a, sharing.rigid("r"))), "use"));
    assertThat(sharing.constraints()).hasSize(1);
  }

  @Test
  void aHeadMatchesThroughATheoryThatEquatesTwoOperators() {
    Theory<String> numbers =
        new Theory<>() {
          @Override
          public boolean equate(Term<String> left, Term<String> right, Context<String> context) {
            return left.equals(t("float")) && right.equals(t("int"));
          }
        };
    succeeds(new Solver<>(numbers.and(instances("c(float)"))).require(t("c(int)"), "use"));
  }
}
