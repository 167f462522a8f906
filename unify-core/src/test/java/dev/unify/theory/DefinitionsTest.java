package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Failure;
import dev.unify.Instance;
import dev.unify.Scheme;
import dev.unify.Var;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The calls for an annotated definition and for a recursive group. */
class DefinitionsTest {
  private final Program p = new Program();

  private Scheme<String> annotation(String body, String... constraints) {
    return Scheme.of(
        List.of(Var.named("A"), Var.named("B")),
        Stream.of(constraints).map(p::term).toList(),
        p.term(body));
  }

  /** Opens the annotation in the current level, and names its first variable {@code own}. */
  @CanIgnoreReturnValue
  private Instance<String> open(Scheme<String> scheme) {
    Instance<String> instance = p.solver.instantiateRigid(scheme, "annotation");
    p.name("own", instance.typeArguments().get(0));
    return instance;
  }

  @Test
  void anAnnotationsVariablesAreRigidAndItsConstraintsAssumed() {
    p.fresh("X");
    p.inLevel(
        () -> {
          Instance<String> instance = open(annotation("f(A, B)", "ord(A)"));
          Solving.succeeds(instance.outcome());
          assertThat(instance.term()).isEqualTo(SIG.app("f", instance.typeArguments()));
          assertThat(instance.constraints()).containsExactly(p.term("ord(own)"));

          p.run("eq(list(own))");
          assertThat(p.could("own = int")).isFalse();
          assertThat(p.call("X = own").failure().kind()).isEqualTo(Failure.Kind.ESCAPE);
          assertThat(Solving.text(p.call("show(own)"))).isEqualTo("no instance show(A)");
        });
    assertThat(p.could("eq(own)")).isFalse();
  }

  @Test
  void aConstraintThatTheAnnotationLacksStaysToBeReported() {
    Scheme<String> around =
        p.let(
            "X",
            () -> {
              p.fresh("X");
              p.inLevel(
                  () -> {
                    open(annotation("A"));
                    p.run("fits(own, X)");
                  });
            });
    assertThat(around.constraints()).isEmpty();
    assertThat(p.waiting()).containsExactly("fits(own, X)");
  }

  @Test
  void aRigidCopyKeepsOriginsFreeVariablesAndCycles() {
    p.fresh("X");
    Scheme<String> scheme =
        p.let(
            "R",
            () -> {
              p.fresh("R");
              p.name("V", p.solver.freshFor("kind"));
              p.run("R = f(f(V, X), R)");
            });
    p.name("copy", open(scheme).term());

    assertThat(((Var<String>) p.term("own")).origin(String.class)).hasValue("kind");
    p.run("copy = f(f(own, int), copy)");
    assertThat(p.resolved("X")).isEqualTo("int");
  }

  @Test
  void anAnnotationThatContradictsItselfAssumesNothing() {
    Scheme<String> after =
        p.let(
            "int",
            () -> {
              Instance<String> instance =
                  open(annotation("A", "show(A)", "elem(A, int)", "elem(A, char)"));
              assertThat(Solving.blamed(instance.outcome()))
                  .containsExactly("annotation", "annotation");
              assertThat(p.could("show(own)")).isFalse();
              assertThrows(
                  IllegalArgumentException.class, () -> open(annotation("A", "show(A)", "B")));
            });
    assertThat(after.constraints()).isEmpty();
  }

  @Test
  void eachMemberOfAGroupHasAllItsConstraintsInOneOrder() {
    p.inLevel(
        () -> {
          p.fresh("V W");
          p.run("show(W)", "eq(V)", "ord(V)");
        });
    List<Scheme<String>> schemes =
        p.solver.generalizeAll(Stream.of("f(V, W)", "f(W, V)", "V").map(p::term).toList());

    for (Scheme<String> scheme : schemes) {
      assertThat(scheme.constraints())
          .containsExactly(p.term("ord(V)"), p.term("show(W)"))
          .inOrder();
    }
    assertThat(Lists.transform(schemes, Program.CLASSES::ambiguous))
        .containsExactly(List.of(), List.of(), List.of(p.term("W")))
        .inOrder();
    assertThat(p.waiting()).isEmpty();
    assertThat(p.solver.generalizeAll(List.of())).isEmpty();
  }
}
