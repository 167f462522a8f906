package dev.unify.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The walk of a {@link Rewrite} on a stack of its own: for deep terms, and for bindings that may be
 * cyclic. Terms are finite, so each cycle passes through a variable, and one of those is left in
 * place.
 */
final class CyclicWalk<O> {
  private static final class Frame<O> {
    final App<O> app;
    final Term<O>[] args;
    final @Nullable Frame<O> parent;
    final int depth;

    /** The last variable that was followed, and the depth at which that was. */
    final @Nullable Var<O> lastVariable;

    final int variableDepth;

    int done;

    /** Set when this is abandoned, because it leads straight to that frame. */
    @Nullable Frame<O> leadsTo;

    Frame(App<O> app, Term<O> written, @Nullable Frame<O> parent) {
      this.app = app;
      this.args = Nodes.newArray(app.arity());
      this.parent = parent;
      this.depth = parent == null ? 0 : parent.depth + 1;
      boolean inherits = parent != null && written instanceof App<O>;
      this.lastVariable =
          parent != null && inherits ? parent.lastVariable : written instanceof Var<O> x ? x : null;
      this.variableDepth = parent != null && inherits ? parent.variableDepth : depth;
    }
  }

  private final Rewrite<O> rewrite;
  private final NodeMap<O, Frame<O>> frames = new NodeMap<>();

  /** For each application at which a cycle was cut, the variable that stands for it. */
  private final NodeMap<O, Var<O>> cuts = new NodeMap<>();

  CyclicWalk(Rewrite<O> rewrite) {
    this.rewrite = rewrite;
  }

  Term<O> run(Term<O> root) {
    Frame<O> frame = null;
    Term<O> part = root;
    while (true) {
      Term<O> term =
          part instanceof Var<O> variable ? rewrite.view(variable) : rewrite.unfold((App<O>) part);
      Term<O> result =
          term instanceof App<O> app && rewrite.enters(app)
              ? rewrite.resultFor(app)
              : rewrite.leaf(term);
      if (result == null) {
        Frame<O> reached = new Frame<>((App<O>) term, part, frame);
        Frame<O> open = openFrame(reached.app);
        if (open == null) {
          frames.put(reached.app, reached);
          frame = reached;
          part = reached.app.arg(0);
          continue;
        } else if (reached.variableDepth <= open.depth) {
          result = part; // An unfolding leads back to itself.
        } else {
          Frame<O> named = reached;
          for (; named.depth > reached.variableDepth; named.leadsTo = open) {
            named = requireNonNull(named.parent);
          }
          result = cut(named.app, requireNonNull(reached.lastVariable));
          frame = named.parent;
        }
      }
      for (; frame != null; frame = frame.parent) {
        frame.args[frame.done++] = result;
        if (frame.done < frame.args.length) {
          break;
        }
        result = rewrite.finish(frame.app, Nodes.withArgs(frame.app, frame.args));
      }
      if (frame == null) {
        return result;
      }
      part = frame.app.arg(frame.done);
    }
  }

  /** The unfinished frame that the application is, or is known to lead to. */
  private @Nullable Frame<O> openFrame(App<O> app) {
    Frame<O> first = frames.get(app);
    Frame<O> frame = first;
    while (first != null && frame != null && frame.leadsTo != null) {
      frame = frame.leadsTo;
      first.leadsTo = frame;
    }
    return frame != null && frame.done < frame.args.length ? frame : null;
  }

  private Var<O> cut(App<O> app, Var<O> variable) {
    Var<O> known = cuts.get(app);
    if (known != null) {
      return known;
    }
    cuts.add(app, variable);
    rewrite.onCut(variable);
    return variable;
  }

  /** Walking one definition may cut more. */
  Map<Var<O>, Term<O>> definitions() {
    Map<Var<O>, Term<O>> definitions = new LinkedHashMap<>();
    for (int i = 0; i < cuts.size(); i++) {
      definitions.put(cuts.value(i), run(cuts.key(i)));
    }
    return Collections.unmodifiableMap(definitions);
  }
}
