package dev.samovar.schemas.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type of a value. Whatever needs a Java type of its own is a {@link Ref}, or a choice. */
public sealed interface Shape {
  /** Returns the shapes that this one is directly made of. */
  default List<Shape> parts() {
    return List.of();
  }

  /** Returns whether this depends on the value type of a setting. */
  default boolean isGeneric() {
    return equals(Scalar.VARIABLE) || parts().stream().anyMatch(Shape::isGeneric);
  }

  /** A shape without parts. */
  enum Scalar implements Shape {
    STRING,
    INT,
    LONG,
    DOUBLE,
    BOOLEAN,
    ANY,
    /** The value of a setting, whose type each setting chooses. */
    VARIABLE
  }

  /** An instance of one of the browser's own classes. */
  record Web(WebClass type) implements Shape {}

  /** An array. */
  record ListOf(Shape item) implements Shape {
    @Override
    public List<Shape> parts() {
      return List.of(item);
    }
  }

  /** An object with arbitrary keys. */
  record MapOf(Shape value) implements Shape {
    @Override
    public List<Shape> parts() {
      return List.of(value);
    }
  }

  /** One of several shapes. Without a name, equal choices in a namespace are one type. */
  record Choice(String namespace, @Nullable String name, List<Shape> parts) implements Shape {}

  /** A {@link Declaration}, with its value type if it is a setting or part of one. */
  record Ref(String id, @Nullable Shape argument) implements Shape {
    @Override
    public List<Shape> parts() {
      return argument == null ? List.of() : List.of(argument);
    }
  }
}
