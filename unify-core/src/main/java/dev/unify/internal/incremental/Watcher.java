package dev.unify.internal.incremental;

/** Work that is tried again once a variable is bound. */
public interface Watcher {}
