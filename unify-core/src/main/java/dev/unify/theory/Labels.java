package dev.unify.theory;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory.Context;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A row as the {@link InstanceIndex} sees it. Two closed rows can be equal only if they have the
 * same labels, and an open row only if a closed one has all of its labels.
 *
 * <p>Invariant: a head's keys and each list of a goal's have one in common if the two rows could be
 * equal, and never have two.
 *
 * @param types the type of the first field of each label
 */
record Labels<O>(Map<O, Term<O>> types, boolean isClosed) {
  private record ClosedWith(Object label) {}

  private record ClosedWithOnly(Set<?> labels) {}

  private record OpenWith(Object label) {}

  private static final Object OPEN = new Object();

  /** Null unless the head is a row that ends in a variable or in a free constant. */
  static <O> @Nullable Labels<O> of(App<O> head, @Nullable Rows<O> rows, Context<O> context) {
    if (rows == null || !rows.startsWithField(head)) {
      return null;
    }
    Row<O> row = rows.read(head, context);
    if (row.tail() instanceof App<O> end && !(end.arity() == 0 && context.isFree(end))) {
      return null;
    }
    Map<O, Term<O>> types = new LinkedHashMap<>();
    row.fields().forEach(field -> types.putIfAbsent(field.op(), field.arg(0)));
    return new Labels<>(types, row.tail() instanceof App<O>);
  }

  /** An open row goes under just one of its labels, which should be a rare one. */
  List<Object> keysOfHead(O rareLabel) {
    return isClosed
        ? keys(new ClosedWithOnly(types.keySet()), ClosedWith::new)
        : List.of(OPEN, new OpenWith(rareLabel));
  }

  /** A head must have a key in each of these lists. */
  List<List<Object>> keysOfGoal() {
    return isClosed
        ? List.of(keys(new ClosedWithOnly(types.keySet()), OpenWith::new))
        : types.keySet().stream().map(label -> List.of(OPEN, new ClosedWith(label))).toList();
  }

  private List<Object> keys(Object ofAll, Function<O, Object> ofOne) {
    List<Object> keys = new ArrayList<>(List.of(ofAll));
    types.keySet().forEach(label -> keys.add(ofOne.apply(label)));
    return keys;
  }
}
