package dev.unify.match;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.subst;
import static dev.unify.Fixtures.t;

import dev.unify.Generated;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MatchingTest extends Generated {
  @Property(seed = "80", tries = 300)
  void aMatchTurnsThePatternIntoTheSubject(
      @ForAll("anyTerms") Term<String> pattern,
      @ForAll("substitutions") Substitution<String> theta) {
    assertThat(Matching.match(pattern, theta.apply(pattern)))
        .hasValue(theta.restrict(pattern.variables()));
  }

  @Property(seed = "81", tries = 500)
  void matchingIsUnifyingWithAFrozenSubject(
      @ForAll("terms") Term<String> pattern, @ForAll("terms") Term<String> subject) {
    Term<String> frozen =
        subject.<Term<String>>fold(variable -> SIG.app(variable.name()), SIG::app);
    assertThat(Matching.match(pattern, subject).isPresent())
        .isEqualTo(Unifier.unifiable(pattern, frozen));
  }

  @Property(seed = "82", tries = 300)
  void aGeneralizationMatchesBothAndIsTheLeast(
      @ForAll("anyTerms") Term<String> common,
      @ForAll("substitutions") Substitution<String> one,
      @ForAll("substitutions") Substitution<String> other) {
    Generalization<String> least = Matching.generalize(one.apply(common), other.apply(common));
    assertThat(least.left().apply(least.term())).isEqualTo(one.apply(common));
    assertThat(least.right().apply(least.term())).isEqualTo(other.apply(common));
    assertThat(Matching.match(common, least.term())).isPresent();
  }

  @Property(seed = "83", tries = 200)
  void renamingApartGivesAVariantWithNoVariableInCommon(@ForAll("anyTerms") Term<String> term) {
    Term<String> renamed = Matching.renameApart(term);
    assertThat(Matching.isVariant(term, renamed)).isTrue();
    assertThat(renamed.variables()).containsNoneIn(term.variables());
  }

  @Test
  void theSubjectsVariablesAreConstants() {
    assertThat(Matching.match(t("g(X)"), t("g(f(X))"))).hasValue(subst("X = f(X)"));
    assertThat(Matching.match(t("f(X, X)"), t("f(X, Y)"))).isEmpty();
  }

  @Test
  void aVariantIsAOneToOneRenaming() {
    assertThat(Matching.isVariant(t("f(X, Y)"), t("f(Y, X)"))).isTrue();
    assertThat(Matching.isVariant(t("f(X, Y)"), t("f(Z, Z)"))).isFalse();
    assertThat(Matching.isVariant(t("f(Z, Z)"), t("f(X, Y)"))).isFalse();
  }

  @Test
  void equalPairsOfPartsGetOneVariable() {
    assertThat(
            Matching.generalize(t("p(g(a), g(a), f(a), X, c)"), t("p(h(b), h(b), f(a, a), X, c)"))
                .term()
                .toString())
        .isEqualTo("p(_1, _1, _2, X, c)");
  }

  @Test
  void rigidVariablesAreConstants() {
    Var<String> rigid = new Solver<String>().rigid("r");
    assertThat(Matching.match(rigid, t("a"))).isEmpty();
    assertThat(Matching.renameApart(rigid)).isSameInstanceAs(rigid);
  }

  @Test
  void renamingKeepsALabelWithoutAskingForItsText() {
    List<String> asked = new ArrayList<>();
    Term<String> term =
        Var.labelled(
            new Object() {
              @Override
              public String toString() {
                asked.add("T");
                return "T";
              }
            });
    for (int i = 0; i < 100_000; i++) {
      term = Matching.renameApart(term);
    }
    new TermIndex<String, Integer>().put(term, 1);
    assertThat(asked).isEmpty();
    assertThat(term.toString()).isEqualTo("T");
  }
}
