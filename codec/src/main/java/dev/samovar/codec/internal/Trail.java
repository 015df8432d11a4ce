package dev.samovar.codec.internal;

import dev.samovar.codec.ValidationException;
import dev.samovar.codec.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of one encoding or decoding. A violation starts with an empty path, which each
 * container extends on the way out, so valid data builds no strings.
 */
@UsedByGeneratedCode
public final class Trail {
  /** Chrome silently cuts values at 100 levels; the rest is left for envelopes around them. */
  public static final int MAX_DEPTH = 90;

  /** The number of violations so far. A codec has failed if it grew during the call. */
  int count;

  int depth;
  boolean tooDeep;
  private @Nullable Entry last;

  private static final class Entry {
    String path;
    String message;

    /** A container at this depth or above it has yet to add its step to the path. */
    int depth;

    final @Nullable Entry previous;

    Entry(String path, String message, int depth, @Nullable Entry previous) {
      this.path = path;
      this.message = message;
      this.depth = depth;
      this.previous = previous;
    }
  }

  Trail() {}

  /** Returns the number of violations so far. */
  @UsedByGeneratedCode
  public int count() {
    return count;
  }

  void fail(String message) {
    fail("", message);
  }

  void fail(String path, String message) {
    last = new Entry(path, message, depth, last);
    count++;
  }

  /** Records what the user's code threw. */
  void fail(RuntimeException thrown) {
    if (thrown instanceof ValidationException invalid && invalid.violations().size() > 0) {
      List<Violation> violations = invalid.violations();
      for (int i = 0; i < violations.size(); i++) {
        fail(violations.get(i).path(), violations.get(i).message());
      }
    } else {
      String message = thrown.getMessage();
      fail(message == null ? "not a valid value" : message);
    }
  }

  /** Replaces the message of the latest violation. */
  void rewordLast(String message) {
    if (last != null) {
      last.message = message;
    }
  }

  /** Records a mismatch unless {@code met}, which it returns. */
  boolean expect(boolean met, String expected, @Nullable Node actual) {
    if (!met) {
      fail(mismatch(expected, actual));
    }
    return met;
  }

  /** Goes one level down, if that is allowed; the caller then lowers {@link #depth} again. */
  boolean enter() {
    if (depth == MAX_DEPTH) {
      tooDeep = true;
      fail("nested more than " + MAX_DEPTH + " levels deep");
      return false;
    }
    depth++;
    return true;
  }

  /**
   * As {@link #enter}, but goes down no more once something was too deep. A Java value may hold
   * itself twice, and following each way round to the limit would never end.
   */
  boolean enterToWrite() {
    return !tooDeep && enter();
  }

  /** Puts the violations of the member that was just read or written under its name. */
  @UsedByGeneratedCode
  public void at(String step) {
    for (Entry entry = last; entry != null && entry.depth >= depth; entry = entry.previous) {
      String path = entry.path;
      entry.path = step + (path.isEmpty() || path.charAt(0) == '[' ? "" : ".") + path;
      entry.depth = depth - 1;
    }
  }

  /** As {@link #at}, for an array's element. */
  void atIndex(int index) {
    atKey(Nodes.ofNumber(index));
  }

  /** As {@link #at}, for a map's entry. */
  void atKey(@Nullable Node key) {
    if (last != null) {
      at("[" + Nodes.stringify(key, 0) + "]");
    }
  }

  /** Says that the violations of this entry so far are about its key and not its value. */
  void aboutKey() {
    for (Entry entry = last; entry != null && entry.depth >= depth; entry = entry.previous) {
      entry.message = "invalid key: " + entry.message;
    }
  }

  void throwIfFailed() {
    if (count > 0) {
      Object[] violations = new Object[count];
      int index = count;
      for (Entry entry = last; entry != null; entry = entry.previous) {
        violations[--index] = new Violation(entry.path, entry.message);
      }
      throw new ValidationException(new FixedList<>(violations));
    }
  }

  /** Says what was found without quoting strings, which may be long or secret. */
  public static String mismatch(String expected, @Nullable Node actual) {
    String found;
    if (Nodes.isMissing(actual)) {
      found = "nothing";
    } else if (Nodes.isString(actual)) {
      found = "a string";
    } else if (Nodes.isArray(actual)) {
      found = "an array";
    } else {
      found = Nodes.isObject(actual) ? "an object" : Nodes.text(actual);
    }
    return "expected " + expected + ", got " + found;
  }
}
