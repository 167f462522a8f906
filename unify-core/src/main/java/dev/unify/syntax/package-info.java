/**
 * Text in and out. {@link dev.unify.syntax.TermParser} reads terms and equations, and {@link
 * dev.unify.syntax.Source} shows the place of an error in a program.
 */
@NullMarked
package dev.unify.syntax;

import org.jspecify.annotations.NullMarked;
