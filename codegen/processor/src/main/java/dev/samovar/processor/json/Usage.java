package dev.samovar.processor.json;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;

/**
 * One annotation in one place.
 *
 * @param element the declaration that it is on, or in whose type it is
 * @param path the way to it through type arguments, as class files spell it: empty for the value
 *     itself, and {@code 1;0;} for the {@code String} of {@code Map<K, List<String>>}
 * @param text its name and attributes, by which the same annotation is known in another place
 */
record Usage(Element element, String path, AnnotationMirror mark, String text) {
  /** Is in the path of a place that holds no value, such as a bound or a supertype. */
  static final String NO_VALUE = "*";

  Usage(Element element, String path, AnnotationMirror mark) {
    this(element, path, mark, Marks.textOf(mark));
  }

  /** Whether it is Jakarta's annotation of this name, such as {@code constraints.NotNull}. */
  boolean is(String name) {
    return Marks.nameOf(mark).equals("jakarta.validation." + name);
  }

  /** Whether the other says the same about the same part of a value. */
  boolean repeats(Usage other) {
    return path.equals(other.path) && text.equals(other.text);
  }
}
