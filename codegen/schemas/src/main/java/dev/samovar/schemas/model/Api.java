package dev.samovar.schemas.model;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All declarations, in the order of their ids, so that no output depends on the order of input. */
public final class Api {
  private final SortedMap<String, Declaration> declarations = new TreeMap<>();

  /** Creates an API. A later declaration replaces an earlier one with the same id. */
  public Api(Collection<Declaration> declarations) {
    declarations.forEach(declaration -> this.declarations.put(declaration.id(), declaration));
  }

  /** Returns every declaration. */
  public Collection<Declaration> declarations() {
    return Collections.unmodifiableCollection(declarations.values());
  }

  /** Returns the declarations that are namespaces. */
  public List<Declaration> namespaces() {
    return declarations().stream().filter(it -> it.body() instanceof Body.Namespace).toList();
  }

  /** Returns a declaration that is known to exist. */
  public Declaration get(String id) {
    return Objects.requireNonNull(declarations.get(id), id);
  }

  /** Returns the shape itself, or what it is an alias of. */
  public Shape resolve(Shape shape) {
    return shape instanceof Shape.Ref ref && get(ref.id()).body() instanceof Body.Alias alias
        ? resolve(alias.target())
        : shape;
  }

  /** Returns what the shape refers to, or null if it is no reference. */
  public @Nullable Body bodyOf(Shape shape) {
    return resolve(shape) instanceof Shape.Ref ref ? get(ref.id()).body() : null;
  }
}
