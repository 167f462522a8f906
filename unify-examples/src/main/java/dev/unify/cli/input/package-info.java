/**
 * Reads arguments, files and standard input, and refuses or warns about them. It may use {@code
 * output}.
 */
@NullMarked
package dev.unify.cli.input;

import org.jspecify.annotations.NullMarked;
