/** The {@code unify} command. */
@NullMarked
package dev.unify.cli;

import org.jspecify.annotations.NullMarked;
