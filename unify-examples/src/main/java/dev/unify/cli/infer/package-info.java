/** What {@code infer} answers. It may use {@code output}. */
@NullMarked
package dev.unify.cli.infer;

import org.jspecify.annotations.NullMarked;
