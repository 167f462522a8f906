package dev.unify;

import static com.google.common.truth.Truth.assertThat;

import java.lang.ref.WeakReference;

/** Checks that an object is no longer held. */
public final class Collecting {
  private Collecting() {}

  public static void awaitCleared(WeakReference<?> reference) {
    for (int attempt = 0; attempt < 20 && reference.get() != null; attempt++) {
      System.gc();
    }
    assertThat(reference.get()).isNull();
  }
}
