package dev.unify.internal.incremental.undo;

import org.jspecify.annotations.Nullable;

/**
 * A state that a solver can return to.
 *
 * @param count how many bindings the trail had
 */
public record Mark(int count, UndoLog.@Nullable Change change) {}
