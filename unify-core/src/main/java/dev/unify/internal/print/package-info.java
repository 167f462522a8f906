/** The writing of terms, behind {@code TermPrinter}. It may use {@code internal.graph}. */
@NullMarked
package dev.unify.internal.print;

import org.jspecify.annotations.NullMarked;
