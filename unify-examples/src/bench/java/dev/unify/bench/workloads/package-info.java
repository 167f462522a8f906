/** The work that is measured, and its inputs. */
@NullMarked
package dev.unify.bench.workloads;

import org.jspecify.annotations.NullMarked;
