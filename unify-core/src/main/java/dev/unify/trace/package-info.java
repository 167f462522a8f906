/** The Martelli-Montanari rules, one step at a time: for teaching, and as an oracle for tests. */
@NullMarked
package dev.unify.trace;

import org.jspecify.annotations.NullMarked;
