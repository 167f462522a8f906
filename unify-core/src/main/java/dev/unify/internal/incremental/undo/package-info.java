/**
 * Taking changes back: the log and snapshots. It knows nothing of terms.
 *
 * <p>Invariant: whoever changes state that outlasts a call logs how to undo that, unless the change
 * is a binding, which the trail undoes, or only affects speed. Changes are undone newest first, so
 * each finds the state just as it left it.
 */
@NullMarked
package dev.unify.internal.incremental.undo;

import org.jspecify.annotations.NullMarked;
