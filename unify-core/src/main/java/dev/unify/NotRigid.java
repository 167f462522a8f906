package dev.unify;

/**
 * The {@linkplain Failure#reason reason} why {@link Solver#assumeEqual} failed, if a side still had
 * a flexible variable. The solver cannot tell yet what the branch would learn, so this does not
 * mean that the branch is dead. Ask the programmer to annotate the scrutinee, or check the branch
 * without the equality.
 *
 * @param <O> the type of operators
 */
public final class NotRigid<O> {
  private final Var<O> variable;

  NotRigid(Var<O> variable) {
    this.variable = variable;
  }

  /**
   * Returns the variable whose type you need to know: the first unbound flexible variable in the
   * two sides.
   */
  public Var<O> variable() {
    return variable;
  }

  @Override
  public String toString() {
    return variable + " is not known yet";
  }
}
