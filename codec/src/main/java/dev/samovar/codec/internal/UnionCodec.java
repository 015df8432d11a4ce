package dev.samovar.codec.internal;

import dev.samovar.codec.Codec;
import org.jspecify.annotations.Nullable;

/** The base of generated codecs for sealed interfaces: a record's fields beside a tag. */
@UsedByGeneratedCode
public abstract class UnionCodec<T> extends RecordCodec<T> {
  private final String tag;
  private final NodeCodec<Integer> names;
  private final @Nullable RecordCodec<?>[] variants;

  @UsedByGeneratedCode
  protected UnionCodec(String tag, String... names) {
    Integer[] indexes = new Integer[names.length];
    for (int i = 0; i < indexes.length; i++) {
      indexes[i] = i;
    }
    this.tag = tag;
    this.names = new EnumCodec<>(indexes, names);
    this.variants = new RecordCodec<?>[names.length];
  }

  /** Returns the position of the value's record among the names. */
  @UsedByGeneratedCode
  protected abstract int indexOf(T value);

  /** Returns a record's generated codec. It is asked for at first use, as it may refer to this. */
  @UsedByGeneratedCode
  protected abstract Codec<?> codecAt(int index);

  @Override
  protected final @Nullable T readFields(Node json, Trail trail) {
    int mark = trail.count;
    Integer index = names.readField(json, tag, trail);
    if (trail.count != mark) {
      return null;
    }
    // A strict record does not know the tag.
    Node fields = Nodes.copy(json);
    Nodes.remove(fields, tag);
    return variant(index).readFields(fields, trail);
  }

  @Override
  protected final void writeFields(T value, Node json, Trail trail) {
    int index = indexOf(value);
    names.writeField(json, tag, index, trail);
    variant(index).writeFields(value, json, trail);
  }

  @SuppressWarnings("unchecked") // Only used with the values that indexOf chose it for.
  private RecordCodec<T> variant(int index) {
    RecordCodec<?> codec = variants[index];
    if (codec == null) {
      codec = (RecordCodec<?>) codecAt(index);
      variants[index] = codec;
    }
    return (RecordCodec<T>) codec;
  }
}
