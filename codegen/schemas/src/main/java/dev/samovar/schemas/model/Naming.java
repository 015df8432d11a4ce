package dev.samovar.schemas.model;

import org.jspecify.annotations.Nullable;

/**
 * What a declaration would like to be called in Java.
 *
 * @param enclosing the id of the declaration that it is nested in, if any
 * @param preferred its simple name
 * @param fallback its simple name if that one is taken
 * @param declared whether the schema names it, as opposed to its place
 */
public record Naming(
    @Nullable String enclosing, String preferred, String fallback, boolean declared) {

  /** Returns a naming that comes from a place and has no fallback. */
  public static Naming of(@Nullable String enclosing, String name) {
    return new Naming(enclosing, name, name, false);
  }
}
