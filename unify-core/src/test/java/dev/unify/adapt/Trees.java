package dev.unify.adapt;

import dev.unify.Var;
import java.util.List;

/** A user's own tree type, and its adapter. */
final class Trees implements Adapter<Trees.Ty, String> {
  sealed interface Ty {}

  record Meta(String name) implements Ty {}

  record Con(String name, List<Ty> args) implements Ty {}

  static Ty con(String name, Ty... args) {
    return new Con(name, List.of(args));
  }

  @Override
  public String operator(Ty node) {
    return node instanceof Con con ? con.name() : null;
  }

  @Override
  public List<Ty> children(Ty node) {
    return ((Con) node).args();
  }

  @Override
  public Ty node(String operator, List<Ty> children) {
    return new Con(operator, children);
  }

  @Override
  public Ty newVariable(Var<String> variable) {
    return new Meta(variable.name());
  }
}
