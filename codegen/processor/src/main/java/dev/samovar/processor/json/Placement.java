package dev.samovar.processor.json;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/**
 * The validation annotations that bear on one value, from all of its declarations, seen from one
 * position in its type.
 *
 * @param path the position, spelled as a {@link Usage}'s path
 */
record Placement(ConstraintAudit audit, List<Entry> entries, String path) {
  /**
   * An annotation, with its position in the value's type.
   *
   * @param inherited whether it comes from an interface, and not from the value's own declaration
   */
  record Entry(Usage usage, String path, boolean inherited) {}

  /** Starts at the whole value, with no annotations yet. */
  Placement(ConstraintAudit audit) {
    this(audit, List.of(), "");
  }

  /** Moves to a type argument. */
  Placement argument(int index) {
    return new Placement(audit, entries, path + index + ";");
  }

  /** Returns the annotations at this position. */
  List<Entry> here() {
    return entries.stream().filter(entry -> entry.path().equals(path)).toList();
  }

  /** Adds those of one of the value's own declarations. */
  Placement withOwn(Element declaration) {
    List<Entry> all = new ArrayList<>(entries);
    audit.usages().on(declaration).forEach(usage -> all.add(new Entry(usage, usage.path(), false)));
    return new Placement(audit, all, path);
  }

  /** Adds those of a method that the value's accessor or getter overrides. */
  Placement withInherited(Element method, TypeMirror valueType, Types types) {
    List<Entry> all = new ArrayList<>(entries);
    for (Usage usage : audit.usages().on(method)) {
      String position = translate(usage.path(), Usages.valueTypeOf(method), valueType, types);
      all.add(new Entry(usage, position, true));
    }
    return new Placement(audit, all, path);
  }

  /** Moves to the first type argument, and takes the annotations of the whole value along. */
  Placement intoWrapper() {
    Placement content = argument(0);
    return new Placement(
        audit,
        entries.stream()
            .map(e -> e.path().equals(path) ? new Entry(e.usage(), content.path, e.inherited()) : e)
            .toList(),
        content.path);
  }

  /**
   * Turns a path in a wider type into one in the actual type. An interface may declare a {@code
   * Collection<E>} where the record has a {@code List<E>}, and a subtype may order its type
   * parameters as it likes.
   */
  private static String translate(String path, TypeMirror wide, TypeMirror actual, Types types) {
    if (path.isEmpty() || path.contains(Usage.NO_VALUE)) {
      return path;
    }
    int end = path.indexOf(';');
    int index = Integer.parseInt(path.substring(0, end));
    if (!(wide instanceof DeclaredType from) || !(actual instanceof DeclaredType to)) {
      return Usage.NO_VALUE;
    }
    int moved = Supertypes.argumentFor(to, from.asElement(), index, types);
    if (moved < 0 || index >= from.getTypeArguments().size()) {
      return Usage.NO_VALUE;
    }
    TypeMirror nextWide = from.getTypeArguments().get(index);
    TypeMirror nextActual = to.getTypeArguments().get(moved);
    return moved + ";" + translate(path.substring(end + 1), nextWide, nextActual, types);
  }
}
