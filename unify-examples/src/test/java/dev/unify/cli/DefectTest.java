package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.InputStream;
import org.junit.jupiter.api.Test;

/** A defect must not exit with 1, which means that there is no solution. */
class DefectTest {
  @Test
  void anExceptionExitsWith70() {
    assertExitsWith70(
        () -> {
          throw new IllegalStateException("broken");
        });
  }

  @Test
  void anErrorExitsWith70() {
    assertExitsWith70(
        () -> {
          throw new AssertionError("broken");
        });
  }

  private static void assertExitsWith70(Runnable defect) {
    InputStream in =
        new InputStream() {
          @Override
          public int read() {
            defect.run();
            return -1;
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            return read();
          }
        };
    Run run = Run.in(/* colour= */ false, in, "solve");
    assertThat(run.code()).isEqualTo(70);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("broken");
  }
}
