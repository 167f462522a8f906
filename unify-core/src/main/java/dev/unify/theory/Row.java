package dev.unify.theory;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory.Context;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row as it was read: its fields in order, and the head after them. For a row without end, that
 * is a field, and each field has been read at least once.
 */
record Row<O>(Term<O> whole, List<App<O>> fields, Term<O> tail, boolean isEndless) {
  private static final int MOST_FIELDS_SHOWN = 20;

  boolean isOpen() {
    return tail instanceof Var<O> variable && !variable.isRigid();
  }

  @SuppressWarnings("ReferenceEquality") // A row that comes back as it was is no alias.
  void refuse(App<O> missing, String remark, FieldPairs<O> pairs, Context<O> context) {
    Var<O> any = context.fresh();
    Term<O> written = context.match(any, whole).map(found -> found.apply(any)).orElse(whole);
    // An alias is shown by its name alone, as a row without fields is.
    boolean isAlias = whole instanceof App<O> && written != whole;
    List<App<O>> shown =
        List.copyOf(fields.subList(0, isAlias ? 0 : Math.min(fields.size(), MOST_FIELDS_SHOWN)));
    List<Term<O>> terms = new ArrayList<>(Lists.transform(shown, field -> field.arg(0)));
    terms.add(isAlias ? written : tail);
    String cut = shown.size() < fields.size() ? ", ..." : "";
    boolean isClosed = tail instanceof App<O> end && end.arity() == 0;
    String further =
        fields.stream().anyMatch(field -> field.op().equals(missing.op())) ? "further " : "";
    context.refuse(
        terms,
        texts -> {
          String rest = texts.get(shown.size());
          String record =
              IntStream.range(0, shown.size())
                  .mapToObj(i -> shown.get(i).op() + " : " + texts.get(i))
                  .collect(joining(", ", "{", cut + (isClosed ? "" : " | " + rest) + "}"));
          return "no %sfield %s in %s%s"
              .formatted(further, missing.op(), shown.isEmpty() ? rest : record, remark);
        },
        resolve -> new MissingField<>(missing.op(), resolve.apply(whole), pairs));
  }
}
