package dev.samovar.codec.internal;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An unmodifiable list that allows nulls, in fewer bytes of script than the JDK's. */
public final class FixedList<T extends @Nullable Object> extends AbstractList<T>
    implements RandomAccess {
  private final @Nullable Object[] elements;

  /** Takes the array over. */
  public FixedList(@Nullable Object[] elements) {
    this.elements = elements;
  }

  public static <T> List<T> copyOf(List<T> list) {
    Object[] elements = new Object[list.size()];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = list.get(i);
    }
    return new FixedList<>(elements);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The maker of the array chose T.
  public T get(int index) {
    // TeaVM does not check array bounds.
    if (index < 0 || index >= elements.length) {
      throw new IndexOutOfBoundsException();
    }
    return (T) elements[index];
  }

  /** The inherited one guards against changes, which cannot happen. */
  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private int index;

      @Override
      public boolean hasNext() {
        return index < elements.length;
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return get(index++);
      }
    };
  }

  @Override
  public int size() {
    return elements.length;
  }
}
