package dev.unify.types.internal.infer;

import dev.unify.Scheme;
import dev.unify.types.Environment;
import dev.unify.types.TypeOp;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What inference reads of an {@link Environment}.
 *
 * @param constructors gives the known constructor of the same name, whose arity may differ
 */
public record Assumptions(
    Map<String, Scheme<TypeOp>> values,
    Function<TypeOp, @Nullable TypeOp> constructors,
    boolean isClosed,
    int sizeLimit) {}
