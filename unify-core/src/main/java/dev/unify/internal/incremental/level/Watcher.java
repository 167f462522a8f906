package dev.unify.internal.incremental.level;

/** Work that is tried again once a variable is bound. */
public interface Watcher {}
