package dev.unify;

import org.jspecify.annotations.Nullable;

/**
 * The engine for one whole problem. Nothing is ever undone, so a binding is one entry in a table,
 * and cycles are looked for once, at the end.
 */
final class BatchEngine<O> extends Engine<O> {
  /** A union-find forest whose roots are applications and unbound variables. */
  private final NodeMap<O, Term<O>> bindings = new NodeMap<>();

  /** The {@link Term#variableBits} of the bound variables, and of what they are bound to. */
  private long domainBits;

  private long rangeBits;
  private boolean mayBeCyclic;

  void expectBindings(int count) {
    bindings.reserve(count);
  }

  @Override
  Term<O> find(Var<O> variable) {
    Term<O> term = variable;
    int child = NodeMap.ABSENT;
    while (term instanceof Var<O> && (term.variableBits & domainBits) != 0) {
      int index = bindings.indexOf(term);
      if (index == NodeMap.ABSENT) {
        break;
      }
      term = bindings.value(index);
      if (child != NodeMap.ABSENT) {
        bindings.setValue(child, term); // Path splitting.
      }
      child = index;
    }
    return term;
  }

  @Override
  void bind(Var<O> variable, Term<O> term) {
    bindings.add(variable, term);
    domainBits |= variable.variableBits;
    rangeBits |= term.variableBits;
    // The binding that closes a cycle both mentions a bound variable and is mentioned by one.
    mayBeCyclic |=
        term instanceof App<O>
            && (term.variableBits & domainBits) != 0
            && (variable.variableBits & rangeBits) != 0;
  }

  /** Whether the bindings describe finite terms. Ends the engine's use. */
  boolean isAcyclic() {
    return !mayBeCyclic || Closure.close(bindings, domainBits);
  }

  /** The bindings as an idempotent substitution, or null if cyclic. Ends the engine's use. */
  @Nullable Substitution<O> finish() {
    boolean closed = (domainBits & rangeBits) == 0 || Closure.close(bindings, domainBits);
    return closed ? new Substitution<>(bindings, domainBits) : null;
  }
}
