package dev.unify.cost;

import dev.unify.App;
import dev.unify.Signature;
import dev.unify.Term;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** An operator that counts each look at it, so that a walk shows even if it allocates nothing. */
record Op(String name) {
  static final Signature<Op> SIG = Signature.variadic();

  /** Each has an operator of its own, so that no comparison gets by on identity. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  static App<Op> app(String name, Term<Op>... args) {
    return SIG.app(new Op(name), args);
  }

  static <T> List<T> many(int count, IntFunction<? extends T> each) {
    return IntStream.range(0, count).<T>mapToObj(each).toList();
  }

  @Override
  public boolean equals(Object other) {
    Cost.step();
    return other instanceof Op that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    Cost.step();
    return name.hashCode();
  }

  @Override
  public String toString() {
    Cost.step();
    return name;
  }
}
