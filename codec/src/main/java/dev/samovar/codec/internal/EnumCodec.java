package dev.samovar.codec.internal;

import org.jspecify.annotations.Nullable;

/** One of a fixed list of values, each written as its name. */
@UsedByGeneratedCode
public final class EnumCodec<T> extends NodeCodec<T> {
  private final T[] values;
  private final String[] names;

  @UsedByGeneratedCode
  public EnumCodec(T[] values, String... names) {
    this.values = values;
    this.names = names;
  }

  @Override
  public @Nullable T read(@Nullable Node json, Trail trail) {
    if (!Nodes.isString(json)) {
      trail.expect(false, choices(), json);
      return null;
    }
    String name = Nodes.stringValue(json);
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(name)) {
        return values[i];
      }
    }
    trail.fail("expected " + choices());
    return null;
  }

  @Override
  @Nullable Node write(T value, Trail trail) {
    for (int i = 0; i < values.length; i++) {
      if (values[i].equals(value)) {
        return Nodes.ofString(names[i]);
      }
    }
    // The enum has gained a constant since this codec was compiled.
    trail.fail("expected " + choices());
    return null;
  }

  private String choices() {
    Node all = Nodes.newArray();
    for (String name : names) {
      Nodes.add(all, Nodes.ofString(name));
    }
    return "one of " + Nodes.stringify(all, 0);
  }
}
