/** One-way matching, variants and anti-unification. */
@NullMarked
package dev.unify.match;

import org.jspecify.annotations.NullMarked;
