package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static dev.unify.theory.Samples.ALIASES;
import static dev.unify.theory.Samples.ROWS;
import static dev.unify.theory.Samples.WILDCARD;
import static dev.unify.theory.Solving.succeeds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.App;
import dev.unify.Outcome;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Unifier;
import dev.unify.match.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class InstanceIndexTest {

  /** Lets the premise that names an instance wait, so that the choice shows. */
  private static final Theory<String> PICKED =
      new Theory<>() {
        @Override
        public boolean reduce(App<String> goal, Context<String> context) {
          context.postpone();
          return goal.op().equals("picked");
        }
      };

  /** Tries every head with the solver's own equations. */
  private record EveryHead(List<Term<String>> heads) implements Theory<String> {
    @Override
    public boolean reduce(App<String> goal, Context<String> context) {
      if (!goal.op().equals("k")) {
        return false;
      }
      List<Integer> matches = new ArrayList<>();
      for (int i = 0; i < heads.size(); i++) {
        if (context.match(heads.get(i), goal).isPresent()) {
          matches.add(i);
        } else if (context.compare(heads.get(i), goal) != Comparison.APART) {
          context.postpone();
          return true;
        }
      }
      if (matches.size() == 1) {
        context.require(t("picked(i" + matches.get(0) + ")"));
      } else {
        context.refuse(
            List.of(), texts -> matches.isEmpty() ? "no instance" : "the instances overlap");
      }
      return true;
    }
  }

  @Property(seed = "24", tries = 300)
  void choosesAsTryingEveryHeadDoes(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term<String>> heads = new ArrayList<>();
    Classes.Builder<String> builder = Classes.<String>builder().declare(t("k(A, B)"), List.of());
    for (int i = 0; i < 40; i++) {
      Term<String> head = Matching.renameApart(SIG.app("k", type(random, "A"), type(random, "B")));
      if (heads.stream().noneMatch(other -> Unifier.unify(other, head).isFinished())) {
        builder.instance(head, List.of(t("picked(i" + heads.size() + ")")), i);
        heads.add(head);
      }
    }
    Theory<String> others = ALIASES.and(ROWS).and(PICKED);
    Theory<String> indexed = others.and(builder.build());
    for (int i = 0; i < 20; i++) {
      Term<String> near =
          heads
              .get(random.nextInt(heads.size()))
              .<Term<String>>fold(
                  x -> type(random, "X"),
                  (op, args) ->
                      random.nextInt(12) == 0 && !op.equals("k") ? v("Y") : SIG.app(op, args));
      Term<String> goal =
          i % 4 == 0 ? SIG.app("k", SIG.app("g", type(random, "X")), type(random, "Y")) : near;
      String expected = verdict(others.and(new EveryHead(heads)), goal);
      assertWithMessage("%s among %s", goal, heads)
          .that(verdict(indexed, goal))
          .isEqualTo(expected);
      Statistics.collect(expected.substring(0, 2));
    }
    Statistics.coverage(
        all -> List.of("no", "k(", "pi").forEach(kind -> all.check(kind).percentage(p -> p > 5)));
  }

  /** A row is well formed: its rest is a row, a constant, or a variable that stands for no type. */
  private static Term<String> type(Random random, String variable) {
    if (random.nextBoolean()) {
      return Samples.term(
          random,
          2,
          List.of(t("a"), t("b"), t("name"), v(variable)),
          "f/2",
          "g/1",
          "id/1",
          "tagged/2");
    }
    Term<String> row = random.nextInt(3) == 0 ? v(variable + "Rest") : t("n");
    for (int i = random.nextInt(3); i >= 0; i--) {
      row =
          SIG.app(
              List.of("x", "y", "z").get(random.nextInt(3)),
              t(List.of("a", "b", variable).get(random.nextInt(3))),
              row);
    }
    return row;
  }

  private static String verdict(Theory<String> theory, Term<String> goal) {
    Solver<String> solver = new Solver<>(theory);
    Outcome<String> outcome = solver.require(goal, "goal");
    return outcome.succeeded()
        ? solver.constraints().get(0).term().toString()
        : outcome.failure().message().startsWith("no instance") ? "no instance" : "overlap";
  }

  @Test
  void solversWithOtherTheoriesDoNotShareAnIndex() {
    Classes<String> classes = Table.of("class k(A)", "k(name)", "k(b)", "k(c)").build();
    List<Boolean> verdicts =
        IntStream.range(0, 400)
            .parallel()
            .mapToObj(
                i ->
                    new Solver<>(i % 2 == 0 ? classes : classes.and(ALIASES))
                        .require(t("k(a)"), i)
                        .succeeded())
            .toList();
    assertThat(verdicts).isEqualTo(IntStream.range(0, 400).mapToObj(i -> i % 2 == 1).toList());
  }

  @Test
  void aContextListsTheTheoriesInOrder() {
    List<Theory<String>> all =
        List.of(ALIASES, ROWS, WILDCARD, Samples.DIF, Samples.RECURSION, PICKED);
    Theory<String> joined =
        all.get(0).and(all.get(1).and(all.get(2))).and(all.get(3)).and(all.get(4)).and(all.get(5));
    assertThat(theoriesOf(joined)).isEqualTo(all);
    assertThat(theoriesOf(ROWS)).containsExactly(ROWS);
  }

  @Test
  void aContextThatWasNeverUsedStillEndsWithItsCall() {
    List<Theory.Context<String>> kept = new ArrayList<>();
    Solver<String> solver =
        new Solver<>(
            new Theory<>() {
              @Override
              public boolean equate(
                  Term<String> left, Term<String> right, Context<String> context) {
                kept.add(context);
                return false;
              }
            });
    succeeds(solver.unify(t("f(g(X), a)"), t("f(g(b), a)")));
    assertThrows(IllegalStateException.class, () -> kept.get(0).head(v("X")));
  }

  private static List<Theory<String>> theoriesOf(Theory<String> whole) {
    return new Solver<>(whole).inspect(t("a"), Theory.Context::theories);
  }
}
