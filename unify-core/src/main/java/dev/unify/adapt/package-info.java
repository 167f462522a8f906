/**
 * A compiler's own tree types as terms. Implement {@link dev.unify.adapt.Adapter}, and convert with
 * a {@link dev.unify.adapt.Bridge}.
 */
@NullMarked
package dev.unify.adapt;

import org.jspecify.annotations.NullMarked;
