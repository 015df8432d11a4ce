package dev.samovar.messaging.internal;

import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import org.jspecify.annotations.Nullable;

/** The vocabulary of the wire format, and reads that are safe on a message of any shape. */
public final class Wire {
  /** The field that every message of Samovar's has. It holds the format's version. */
  static final String MARK = "samovar";

  static final int VERSION = 1;

  /** The levels around a result, a progress report or a topic's value: the message itself. */
  static final int VALUE_ENVELOPE = 1;

  /** The levels around an argument: the message and its {@code args}. */
  static final int ARGUMENT_ENVELOPE = 2;

  // The codes of errors.
  static final String MALFORMED = "malformed";
  static final String WRONG_VERSION = "version";
  static final String UNKNOWN_SERVICE = "unknown-service";
  static final String UNKNOWN_METHOD = "unknown-method";
  static final String REFUSED = "refused";
  static final String INVALID = "invalid";
  static final String TOO_LONG = "too-long";
  static final String TOO_DEEP = "too-deep";
  static final String TOO_MANY = "too-many-calls";
  static final String DECLARED = "declared";
  static final String FAILED = "failed";
  static final String TIMEOUT = "timeout";
  static final String CANCELLED = "cancelled";

  private Wire() {}

  /** Returns a message that has only its mark. */
  static Node message() {
    Node message = Nodes.newObject();
    Nodes.put(message, MARK, Nodes.ofNumber(VERSION));
    return message;
  }

  /** Returns whether the message is in this version of the format. */
  static boolean isCurrent(@Nullable Node message) {
    return isNumber(get(message, MARK), VERSION);
  }

  static boolean isNumber(@Nullable Node node, double expected) {
    return Nodes.isInt(node) && Nodes.numberValue(node) == expected;
  }

  /** Returns a field, or a nullish node if there is none or this is not an object. */
  public static @Nullable Node get(@Nullable Node object, String key) {
    return Nodes.isObject(object) ? Nodes.get(object, key) : null;
  }

  static boolean has(@Nullable Node object, String key) {
    return !Nodes.isNullish(get(object, key));
  }

  /** Returns a field if it is a string. */
  public static @Nullable String text(@Nullable Node object, String key) {
    Node field = get(object, key);
    return Nodes.isString(field) ? Nodes.stringValue(field) : null;
  }

  static boolean is(@Nullable Node object, String key, String expected) {
    return expected.equals(text(object, key));
  }

  /** Sets a field, unless the text is null, and returns the object. */
  static Node put(Node object, String key, @Nullable String text) {
    if (text != null) {
      Nodes.put(object, key, Nodes.ofString(text));
    }
    return object;
  }

  static Node error(String code) {
    return put(Nodes.newObject(), "code", code);
  }

  static Node overLimit(String code, int limit) {
    Node error = error(code);
    Nodes.put(error, "limit", Nodes.ofNumber(limit));
    return error;
  }

  /** Writes a number. The JDK's code for that would add to the bundle. */
  static String digits(int number) {
    return Nodes.stringify(Nodes.ofNumber(number), 0);
  }
}
