/** Terms and equations from text, and positions in text for error messages. */
@NullMarked
package dev.unify.syntax;

import org.jspecify.annotations.NullMarked;
