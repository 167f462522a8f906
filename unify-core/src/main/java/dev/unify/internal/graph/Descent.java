package dev.unify.internal.graph;

import com.google.common.collect.Lists;
import dev.unify.App;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two applications whose arguments are being equated, and the way to them from the root. */
public final class Descent<O> {
  public final App<O> left;
  public final App<O> right;
  public final @Nullable Descent<O> parent;

  /** The arguments at hand. */
  public int index;

  public Descent(App<O> left, App<O> right, @Nullable Descent<O> parent) {
    this.left = left;
    this.right = right;
    this.parent = parent;
  }

  /** The steps, starting at the root. */
  public static <O> List<Descent<O>> fromRoot(@Nullable Descent<O> last) {
    List<Descent<O>> steps = new ArrayList<>();
    for (Descent<O> step = last; step != null; step = step.parent) {
      steps.add(step);
    }
    return Lists.reverse(steps);
  }

  public Descent<O> copyBelow(@Nullable Descent<O> newParent, int newIndex) {
    Descent<O> copy = new Descent<>(left, right, newParent);
    copy.index = newIndex;
    return copy;
  }
}
