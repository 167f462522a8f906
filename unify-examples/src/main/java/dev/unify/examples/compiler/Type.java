package dev.unify.examples.compiler;

import java.util.List;

/** The compiler's own types. They know nothing of the library. */
sealed interface Type {
  Type INT = new Named("Int");
  Type TEXT = new Named("Text");

  record Named(String name) implements Type {}

  record Fun(Type from, Type to) implements Type {}

  /** The labels are sorted, and each field is in its label's place. */
  record Struct(List<String> labels, List<Type> fields) implements Type {}

  record Unknown(int id) implements Type {}
}
