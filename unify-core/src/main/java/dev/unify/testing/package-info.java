/**
 * jqwik generators and the laws of unification, for testing code over your own operators. To use
 * this package, add {@code net.jqwik:jqwik} to your test dependencies.
 */
@NullMarked
package dev.unify.testing;

import org.jspecify.annotations.NullMarked;
