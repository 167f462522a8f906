package dev.unify.theory;

import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Walks a term as a theory sees it. */
final class Parts {
  private Parts() {}

  /**
   * The distinct applications among the heads below the root, breadth first, up to about so many.
   */
  static <O> List<App<O>> below(App<O> root, int most, Theory.Context<O> context) {
    Set<Term<O>> entered = Sets.newIdentityHashSet();
    List<App<O>> parts = new ArrayList<>();
    for (int next = -1; next < parts.size() && parts.size() < most; next++) {
      for (Term<O> arg : (next < 0 ? root : parts.get(next)).args()) {
        if (context.head(arg) instanceof App<O> app && entered.add(app)) {
          parts.add(app);
        }
      }
    }
    return parts;
  }
}
