package dev.unify.internal.incremental.state;

/** Work that is tried again once a variable is bound. */
public interface Watcher {}
