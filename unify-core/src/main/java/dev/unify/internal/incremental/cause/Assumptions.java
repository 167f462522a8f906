package dev.unify.internal.incremental.cause;

import dev.unify.App;
import dev.unify.internal.incremental.undo.Undoable;
import org.jspecify.annotations.Nullable;

/**
 * The assumptions that one place can see: the latest, and those that it could see. Two places have
 * the same assumptions only if they have the same object.
 *
 * @param request the call that assumed the latest, if a call did
 * @param time tells these from all others, for a ticket, which must lead to no request
 * @param index all of them, and all that they imply. Null if there are none.
 * @param isInForce cleared by a rollback, which may come while the solver stands in a level that
 *     was entered since
 */
public record Assumptions<O>(
    @Nullable Assumptions<O> earlier,
    @Nullable Request<O> request,
    long time,
    @Nullable HashTrie<App<O>> index,
    @Nullable Undoable<Boolean> isInForce) {}
