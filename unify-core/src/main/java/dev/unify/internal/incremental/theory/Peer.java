package dev.unify.internal.incremental.theory;

import dev.unify.App;
import dev.unify.internal.incremental.cause.Cause;
import dev.unify.internal.incremental.cause.Request;
import org.jspecify.annotations.Nullable;

/** A constraint that is assumed or waits, as another call of the theory may read it. */
record Peer<O>(App<O> term, Request<O> request, @Nullable Cause<O> cause) {}
