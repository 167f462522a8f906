package dev.unify.examples.compiler;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.unify.Scheme;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import dev.unify.theory.Classes;
import dev.unify.theory.Theories;
import java.util.List;
import java.util.Map;

/**
 * What a checked module gives to those that import it. Immutable, and its schemes have no free
 * variables, so any solver on any thread may use it.
 *
 * @param aliases for each name, its parameters and what it stands for
 * @param classes for each name, its superclasses and its head
 * @param instances for each dictionary's name, its premises and its head
 */
record Exports(
    Map<String, Scheme<Op>> values,
    Map<String, Alias> aliases,
    Map<String, Scheme<Op>> classes,
    Map<String, Scheme<Op>> instances) {
  record Alias(List<Var<Op>> parameters, Term<Op> body) {
    Term<Op> apply(List<Term<Op>> args) {
      return Substitution.of(
              Maps.toMap(parameters, parameter -> args.get(parameters.indexOf(parameter))))
          .apply(body);
    }
  }

  static final Exports NONE = new Exports(Map.of(), Map.of(), Map.of(), Map.of());

  Exports plus(Exports more) {
    return new Exports(
        merged(values, more.values),
        merged(aliases, more.aliases),
        merged(classes, more.classes),
        merged(instances, more.instances));
  }

  static <K, V> Map<K, V> merged(Map<K, V> earlier, Map<K, V> later) {
    return ImmutableMap.<K, V>builder().putAll(earlier).putAll(later).buildKeepingLast();
  }

  Classes<Op> table() {
    Classes.Builder<Op> table = Classes.builder();
    classes.values().forEach(each -> table.declare(each.body(), each.constraints()));
    instances.forEach((name, each) -> table.instance(each.body(), each.constraints(), name));
    return table.build();
  }

  /** The rest of the type system, besides plain unification. */
  Theory<Op> theory() {
    return Theories.<Op>aliases(
            app -> {
              Alias alias = app.op().kind() == Op.Kind.NAMED ? aliases.get(app.op().name()) : null;
              return alias == null ? null : alias.apply(app.args());
            })
        .and(Theories.wildcard(Op.ERROR))
        .and(Theories.rows(op -> op.kind() == Op.Kind.FIELD));
  }
}
