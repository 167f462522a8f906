package dev.unify.theory;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Theory.Context;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The instances of one class, as one list of theories sees them. It leaves out only those that
 * differ from a goal in a free operator, or in the labels of a row.
 *
 * <p>A query starts with all instances as one group. At each place where the goal has an operator,
 * it splits its groups by what the heads have there, and keeps the parts that fit. A split is made
 * once and remembered. So a place where the goal has a variable costs nothing, wherever it lies.
 *
 * <p>Invariant: it holds nothing of any solver, and only the splits and {@link #isExact} are filled
 * in later. So solvers on several threads may share it.
 */
final class InstanceIndex<O> {
  /** Which of a goal's variables may yet stand for anything. */
  enum Open {
    NONE,
    FLEXIBLE,
    ALL
  }

  /** One way from the root of a head, by the numbers of arguments and the labels of fields. */
  private static final class Place<O> {
    final List<Place<O>> arguments = new ArrayList<>(0);
    final Map<O, Place<O>> fields = new HashMap<>(0);

    /** What each head is filed under here. One that could fit any term has no entry. */
    final Map<InstanceRule<O>, List<?>> keys = new HashMap<>(2);

    /** For a field, how many heads so far have it. */
    int heads;
  }

  /** Some instances. */
  private static final class Group<O> {
    final List<InstanceRule<O>> rules = new ArrayList<>(1);
    final List<Group<O>> alone = List.of(this);
    private final Map<Place<O>, Map<Object, Group<O>>> splits = new ConcurrentHashMap<>();

    Map<Object, Group<O>> splitAt(Place<O> place) {
      Map<Object, Group<O>> split = splits.get(place);
      if (split == null) {
        split = new HashMap<>();
        for (InstanceRule<O> rule : rules) {
          for (Object key : place.keys.getOrDefault(rule, List.of(ANY))) {
            Group<O> part = split.containsKey(key) ? split.get(key) : new Group<>();
            part.rules.add(rule);
            split.put(key, part);
          }
        }
        splits.put(place, split);
      }
      return split;
    }
  }

  /** The key of the heads that could fit any term at a place. */
  private static final Object ANY = new Object();

  // How much of a head is read. An alias may make it endless.
  private static final int MOST_NODES_READ = 1024;
  private static final int DEEPEST_CALL = 128;

  private static final int MOST_FOR_ONE_KEY = 4;

  /** Past this many, looking for the variable of each premise would be quadratic. */
  private static final int MOST_PLAIN_ARGUMENTS = 16;

  final List<Theory<O>> theories;
  private final Group<O> all = new Group<>();
  private final Place<O> root = new Place<>();
  private final Map<O, @Nullable PlainInstance<O>> plain = new HashMap<>();
  private int nodesLeft;

  /** Null until it is needed, since finding out takes reflection. */
  private volatile @Nullable Boolean isExact;

  /** Null unless a head has a row, and no theory but the ready ones can equate it. */
  private @Nullable Rows<O> rows;

  /** The arity of every head, if each needs an operator somewhere. Else -1. */
  private final int waitingArity;

  InstanceIndex(List<InstanceRule<O>> rules, Context<O> context) {
    this.theories = context.theories();
    all.rules.addAll(rules);
    int arity = rules.isEmpty() ? -1 : rules.get(0).head.term.arity();
    for (InstanceRule<O> rule : rules) {
      App<O> head = rule.head.term;
      boolean needsOperator = false;
      for (int i = 0; i < head.arity(); i++) {
        needsOperator |= context.head(head.arg(i)) instanceof App<O>;
      }
      arity = needsOperator && head.arity() == arity ? arity : -1;
      nodesLeft = MOST_NODES_READ;
      fileArguments(rule, head, root, DEEPEST_CALL, context);
    }
    this.waitingArity = arity;
    if (arity == 1) {
      notePlainInstances(context);
    }
  }

  private void notePlainInstances(Context<O> context) {
    Map<Object, Group<O>> byOperator = all.splitAt(root.arguments.get(0));
    for (InstanceRule<O> rule :
        byOperator.containsKey(ANY) ? List.<InstanceRule<O>>of() : all.rules) {
      if (rule.head.term.arg(0) instanceof App<O> type && context.head(type).equals(type)) {
        Group<O> rivals = byOperator.get(type.op());
        if (rivals != null && rivals.rules.size() == 1 && type.arity() <= MOST_PLAIN_ARGUMENTS) {
          plain.put(type.op(), PlainInstance.of(rule, type));
        }
      }
    }
  }

  /** Reduces a goal that only one {@link PlainInstance} could match, and returns whether it did. */
  boolean reducesPlainly(App<O> goal, Context<O> context) {
    if (goal.arity() == 1 && !plain.isEmpty() && context.head(goal.arg(0)) instanceof App<O> type) {
      PlainInstance<O> instance = plain.get(type.op());
      if (instance != null && instance.arity == type.arity()) {
        instance.requirePremises(type, context);
        return true;
      }
    }
    return false;
  }

  private void fileArguments(
      InstanceRule<O> rule, App<O> app, Place<O> place, int depthLeft, Context<O> context) {
    for (int i = 0; i < app.arity() && nodesLeft > 0; i++) {
      if (i == place.arguments.size()) {
        place.arguments.add(new Place<>());
      }
      file(rule, app.arg(i), place.arguments.get(i), depthLeft - 1, context);
    }
  }

  private void file(
      InstanceRule<O> rule, Term<O> part, Place<O> place, int depthLeft, Context<O> context) {
    if (nodesLeft-- <= 0 || depthLeft == 0 || !(context.head(part) instanceof App<O> app)) {
      return;
    } else if (context.isFree(app)) {
      place.keys.put(rule, List.of(app.op()));
      fileArguments(rule, app, place, depthLeft, context);
      return;
    }
    for (int i = 0; rows == null && i < theories.size(); i++) {
      rows =
          theories.get(i) instanceof Rows<O> each && each.startsWithField(app) && isExact()
              ? each
              : null;
    }
    Labels<O> labels = Labels.of(app, rows, context);
    if (labels != null) {
      labels
          .types()
          .keySet()
          .forEach(label -> place.fields.computeIfAbsent(label, unused -> new Place<>()).heads++);
      O rarest =
          Collections.min(
              labels.types().keySet(),
              comparingInt(label -> requireNonNull(place.fields.get(label)).heads));
      place.keys.put(rule, labels.keysOfHead(rarest));
      labels
          .types()
          .forEach(
              (label, type) ->
                  file(
                      rule, type, requireNonNull(place.fields.get(label)), depthLeft - 1, context));
    }
  }

  /**
   * Whether no instance that this leaves out could fit. A caller's own theory may equate two
   * operators that each seem free, which only trying every head can show.
   */
  boolean isExact() {
    Boolean known = isExact;
    if (known == null) {
      known =
          !theories.isEmpty()
              && Iterables.all(
                  theories,
                  each ->
                      each instanceof Rows<O> || each instanceof Wildcard<O> || !takesPairs(each));
      isExact = known;
    }
    return known;
  }

  private static boolean takesPairs(Theory<?> theory) {
    try {
      return theory
              .getClass()
              .getMethod("equate", Term.class, Term.class, Context.class)
              .getDeclaringClass()
          != Theory.class;
    } catch (NoSuchMethodException | LinkageError | SecurityException e) {
      return true; // A runtime that hides the method only costs time.
    }
  }

  /**
   * Whether a goal on distinct variables can match no head yet, and could match some. It is the
   * usual constraint, and needs no search.
   */
  boolean waitsOnVariables(App<O> goal) {
    return goal.arity() == waitingArity;
  }

  /** Those that could match the goal. Those that are not read cost nothing. */
  Iterable<InstanceRule<O>> candidates(App<O> goal, Open open, Context<O> context) {
    List<Group<O>> groups = narrowByArguments(all.alone, goal, root, open, context);
    return groups.size() == 1
        ? groups.get(0).rules
        : Iterables.concat(Lists.transform(groups, group -> group.rules));
  }

  private List<Group<O>> narrowByArguments(
      List<Group<O>> groups, App<O> app, Place<O> place, Open open, Context<O> context) {
    for (int i = 0; i < app.arity() && i < place.arguments.size(); i++) {
      groups = narrow(groups, app.arg(i), place.arguments.get(i), open, context);
    }
    return groups;
  }

  private List<Group<O>> narrow(
      List<Group<O>> groups,
      Term<O> part,
      @Nullable Place<O> place,
      Open open,
      Context<O> context) {
    if (place == null || place.keys.isEmpty() || isSettled(groups)) {
      return groups;
    }
    Term<O> head = context.head(part);
    if (!(head instanceof App<O> app)) {
      boolean isOpen = open == Open.ALL || (open == Open.FLEXIBLE && !((Var<O>) head).isRigid());
      return isOpen ? groups : partsOf(groups, place, List.of());
    } else if (context.isFree(app)) {
      return narrowByArguments(
          partsOf(groups, place, List.of(app.op())), app, place, open, context);
    }
    Labels<O> labels = Labels.of(app, rows, context);
    if (labels != null) {
      for (List<Object> keys : labels.keysOfGoal()) {
        groups = isSettled(groups) ? groups : partsOf(groups, place, keys);
      }
      for (Map.Entry<O, Term<O>> field : labels.types().entrySet()) {
        groups = narrow(groups, field.getValue(), place.fields.get(field.getKey()), open, context);
      }
    }
    return groups;
  }

  private static <O> boolean isSettled(List<Group<O>> groups) {
    return groups.isEmpty() || (groups.size() == 1 && groups.get(0).rules.size() < 2);
  }

  /** The parts that have one of the keys at the place, or that could fit any term there. */
  private static <O> List<Group<O>> partsOf(List<Group<O>> groups, Place<O> place, List<?> keys) {
    List<Group<O>> parts = List.of();
    for (int i = 0; i < groups.size(); i++) {
      Group<O> group = groups.get(i);
      // A split that could leave out only a few heads is not worth its copy of the others.
      boolean pays = group.rules.size() <= MOST_FOR_ONE_KEY * place.keys.size();
      Map<Object, Group<O>> split = pays ? group.splitAt(place) : Map.of(ANY, group);
      for (int k = 0; k <= keys.size(); k++) {
        Group<O> part = split.get(k < keys.size() ? keys.get(k) : ANY);
        if (part != null && parts.isEmpty()) {
          parts = part.alone;
        } else if (part != null) {
          parts = parts.size() == 1 ? new ArrayList<>(parts) : parts;
          parts.add(part);
        }
      }
    }
    return parts;
  }
}
