package dev.samovar.codec.internal;

import org.jspecify.annotations.Nullable;

/** A value written as a string that matches a pattern. */
abstract class TextCodec<T> extends NodeCodec<T> {
  private final Node regex;
  private final String expected;

  TextCodec(String pattern, String expected) {
    this.regex = Regex.compile(pattern);
    this.expected = expected;
  }

  /** Parses text that matches the pattern; null if it is invalid all the same. */
  abstract @Nullable T fromText(String text);

  abstract String toText(T value);

  @Override
  public final @Nullable T read(@Nullable Node json, Trail trail) {
    if (!trail.expect(Nodes.isString(json), expected, json)) {
      return null;
    }
    T value = Regex.test(regex, json) ? fromText(Nodes.stringValue(json)) : null;
    if (value == null) {
      trail.fail("expected " + expected);
    }
    return value;
  }

  @Override
  final Node write(T value, Trail trail) {
    return Nodes.ofString(toText(value));
  }
}
