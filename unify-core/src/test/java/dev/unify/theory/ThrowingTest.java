package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Equation;
import dev.unify.Outcome;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Var;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Calls that end in a throw, as when the caller's own stack is nearly full. */
class ThrowingTest {
  private int refusals;
  private int successes;
  private Solver<String> solver;
  private Equation<String> equation;

  /** Fills the stack, and makes the call with this many frames to spare. */
  @CanIgnoreReturnValue
  @SuppressWarnings("InfiniteRecursion") // That is how it finds the end of the stack.
  private int overflowAndCall(int spare) {
    int height;
    try {
      height = overflowAndCall(spare) + 1;
    } catch (StackOverflowError e) {
      return 0;
    }
    if (height == spare) {
      try {
        successes += solver.unify(equation).succeeded() ? 1 : 0;
      } catch (StackOverflowError e) {
        // The test looks at what the call left behind.
      }
    }
    return height;
  }

  @Test
  void anOverflowInsideACallLosesNoConstraint() throws InterruptedException {
    for (int spare = 600; spare > 0; spare -= 3) {
      Program p = new Program();
      p.run("eq(X)", "Warm = list(Up)", "eq(Warm)", "Up = list(Y)");
      solver = p.solver;
      equation = Equation.of(p.term("X"), p.term("list(Z)"));
      int frames = spare;
      Thread thread = new Thread(null, () -> overflowAndCall(frames), "small stack", 1 << 17);
      thread.start();
      thread.join();

      try {
        assertThat(p.waiting()).containsExactly("eq(X)", "eq(Warm)");
        assertThat(p.could("X = list(char)")).isFalse();
      } catch (IllegalStateException e) {
        assertThat(e).hasMessageThat().contains("ran out of stack");
        refusals++;
      }
    }
    assertThat(refusals).isGreaterThan(0);
    assertThat(successes).isGreaterThan(0);
  }

  @Test
  void aGeneralizeOrInstantiateThatThrowsLeavesNoTrace() {
    boolean[] throwing = {false};
    Solver<String> cancelled =
        new Solver<>(
            Theories.<String>aliases(
                    app -> {
                      if (throwing[0] && app.op().equals("list")) {
                        throw new UnsupportedOperationException();
                      }
                      return null;
                    })
                .and(Program.CLASSES));
    Program p = new Program();
    List<Var<String>> inner =
        cancelled.inLevel(() -> List.of(cancelled.fresh(), cancelled.fresh()));
    p.name("Held", inner.get(1));
    Solving.succeeds(
        cancelled.whenKnown(
            inner.get(0), List.of(inner.get(1)), "later", head -> Outcome.success()));
    Scheme<String> failing =
        Scheme.of(List.of(), List.of(p.term("eq(char)"), p.term("eq(list(X))")), p.term("int"));

    throwing[0] = true;
    assertThrows(
        UnsupportedOperationException.class, () -> cancelled.generalize(p.term("list(Held)")));
    assertThrows(UnsupportedOperationException.class, () -> cancelled.instantiate(failing));
    throwing[0] = false;

    assertThat(cancelled.constraints()).isEmpty();
    Solving.succeeds(cancelled.unify(inner.get(0), p.term("int")));
    assertThat(cancelled.generalize(inner.get(1)).variables()).hasSize(1);
  }
}
