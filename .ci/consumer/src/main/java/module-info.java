module consumer {
  requires dev.unify.types;
}
