package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;

import dev.unify.Scheme;
import dev.unify.Term;
import dev.unify.Var;
import java.util.Collections;
import org.junit.jupiter.api.Test;

/** Cases in which a theory meets levels, schemes, size or another theory. */
class TheoriesTogetherTest extends Solving {
  private static Term<String> wide(Term<String> argument) {
    return SIG.app("wide", Collections.nCopies(300, argument));
  }

  @Test
  void theErrorTypeDoesNotJoinTwoTypesInALargeEquation() {
    Term<String> faulty = t("g(error)");
    Term<String> first = t("g(a)");
    Term<String> second = t("g(b)");
    assertThat(
            text(
                solver.unify(
                    SIG.app("h", wide(t("a")), faulty, faulty, first),
                    SIG.app("h", wide(t("a")), first, second, second))))
        .isEqualTo("cannot unify a with b");
  }

  @Test
  void anUnusedArgumentCarriesNoConstraintAway() {
    Scheme<String> scheme =
        solver.generalize(
            solver.inLevel(
                () -> {
                  Var<String> inner = solver.fresh();
                  Var<String> unused = solver.fresh();
                  succeeds(
                      solver.require(
                          SIG.app("eq", SIG.app("id", SIG.app("tagged", v("X"), inner))), 1));
                  succeeds(
                      solver.require(
                          SIG.app("dif", SIG.app("tagged", v("Y"), inner), t("g(a)")), 2));
                  succeeds(solver.require(SIG.app("dif", v("Z"), unused), 3));
                  return SIG.app("tagged", inner, unused);
                }));
    assertThat(scheme.constraints()).isEmpty();
    assertThat(add("X = b")).isEqualTo("no instance eq(b)");
    assertThat(outcome("Y = a").succeeded()).isFalse();
    assertThat(solver.constraints()).hasSize(3);
  }
}
