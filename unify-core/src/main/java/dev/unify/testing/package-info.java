/**
 * Tests a unifier on random problems over your own operators. {@link dev.unify.testing.Generators}
 * makes the problems, and {@link dev.unify.testing.Laws} checks the answers.
 *
 * <p>To use this package, add {@code net.jqwik:jqwik} to your test dependencies. A Maven project
 * that has a {@code module-info.java} and jqwik needs Surefire 3.6.1. With an older Surefire, set
 * the property {@code surefire.useModulePath} to false.
 */
@NullMarked
package dev.unify.testing;

import org.jspecify.annotations.NullMarked;
