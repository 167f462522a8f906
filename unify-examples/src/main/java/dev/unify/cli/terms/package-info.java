/**
 * What {@code solve}, {@code match} and {@code generalize} ask and answer. It may use {@code input}
 * and {@code output}.
 */
@NullMarked
package dev.unify.cli.terms;

import org.jspecify.annotations.NullMarked;
