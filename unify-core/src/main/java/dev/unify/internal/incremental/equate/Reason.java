package dev.unify.internal.incremental.equate;

import dev.unify.Term;
import java.util.List;
import java.util.function.Function;

/**
 * A message that waits for a printer.
 *
 * @param sentence makes the message from the text of each term
 */
public record Reason<O>(List<Term<O>> terms, Function<List<String>, String> sentence) {}
