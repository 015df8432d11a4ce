package dev.samovar.schemas.model;

/**
 * A namespace or a type, whether the schema names it or writes it inline.
 *
 * @param id unique in the API; for what the schema names, the qualified name
 * @param info where it stands
 * @param naming what it would like to be called
 * @param body what it is
 */
public record Declaration(String id, Info info, Naming naming, Body body) {
  /** Returns whether it has the value type of a setting as a type parameter. */
  public boolean isGeneric() {
    return body.shapes().anyMatch(Shape::isGeneric);
  }

  /** Returns this with another body. */
  public Declaration with(Body other) {
    return new Declaration(id, info, naming, other);
  }
}
