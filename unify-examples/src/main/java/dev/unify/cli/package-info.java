/** The {@code unify} command: its entry point and subcommands. A public name below is no API. */
@NullMarked
package dev.unify.cli;

import org.jspecify.annotations.NullMarked;
