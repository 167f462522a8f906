package dev.unify.bench.workloads;

import com.google.common.collect.Lists;
import dev.unify.Equation;
import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Seeded pairs like those that a type checker meets: 10 to 30 nodes a side, half solvable. */
public final class SmallPairs {
  public static final int COUNT = 1000;

  private static final Signature<Object> SIGNATURE = Signature.variadic();
  private static final int VARIABLES = 6;

  private enum Op {
    INT,
    BOOL,
    TEXT,
    LIST,
    ARROW,
    PAIR;

    int arity() {
      return compareTo(LIST) < 0 ? 0 : this == LIST ? 1 : 2;
    }
  }

  private record Constructor(String name, int arity) {}

  /** Users' call sites see several types of operator, and not always one object for each. */
  private static final List<Function<Op, Object>> OPERATORS =
      List.of(op -> op, op -> new Constructor(op.name(), op.arity()), Op::name);

  private final Random random;
  private final Function<Op, Object> operator;
  private final List<Var<Object>> variables =
      IntStream.range(0, VARIABLES).mapToObj(i -> Var.<Object>named("t" + i)).toList();

  private SmallPairs(Random random, Function<Op, Object> operator) {
    this.random = random;
    this.operator = operator;
  }

  public static List<Equation<Object>> generate() {
    Random random = new Random(1);
    List<Equation<Object>> pairs = new ArrayList<>();
    while (pairs.size() < COUNT) {
      Equation<Object> pair =
          new SmallPairs(random, OPERATORS.get(pairs.size() % OPERATORS.size()))
              .pair(14 + random.nextInt(24));
      if (hasWantedSize(pair.left())
          && hasWantedSize(pair.right())
          && Unifier.unifiable(pair.left(), pair.right()) == (pairs.size() % 2 == 0)) {
        pairs.add(pair);
      }
    }
    Collections.shuffle(pairs, random);
    return pairs;
  }

  private static boolean hasWantedSize(Term<Object> term) {
    int size =
        term.<Integer>fold(variable -> 1, (op, sizes) -> sizes.stream().reduce(1, Integer::sum));
    return size >= 10 && size <= 30;
  }

  /** Two views of one shape, which agree except where a variable hides a part or a leaf differs. */
  private Equation<Object> pair(int size) {
    Op op = size == 1 ? constant() : size == 2 ? Op.LIST : Op.values()[3 + random.nextInt(3)];
    List<Equation<Object>> args = new ArrayList<>();
    int first = op.arity() == 2 ? 1 + random.nextInt(size - 2) : size - 1;
    for (int i = 0; i < op.arity(); i++) {
      args.add(pair(i == 0 ? first : size - 1 - first));
    }
    Op other = size == 1 && random.nextInt(12) == 0 ? constant() : op;
    return Equation.of(
        view(op, Lists.transform(args, Equation::left), size),
        view(other, Lists.transform(args, Equation::right), size));
  }

  private Term<Object> view(Op op, List<Term<Object>> args, int size) {
    return size <= 5 && random.nextInt(size == 1 ? 4 : 8) == 0
        ? variables.get(random.nextInt(VARIABLES))
        : SIGNATURE.app(operator.apply(op), args);
  }

  private Op constant() {
    return Op.values()[random.nextInt(3)];
  }
}
