/** The streams, and the formats that answers are written in. It knows no command. */
@NullMarked
package dev.unify.cli.output;

import org.jspecify.annotations.NullMarked;
