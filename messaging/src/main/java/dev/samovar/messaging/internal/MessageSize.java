package dev.samovar.messaging.internal;

import dev.samovar.chrome.internal.Platform;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * Estimates the size of a message. Its exact length takes writing it out as JSON, which costs as
 * much as sending it, and a quick upper bound shows that nearly all are far below the limit.
 */
final class MessageSize {
  private MessageSize() {}

  /**
   * Returns a length that the value's JSON does not exceed, or infinity if the value has more
   * levels than given. On the JVM speed does not matter, so only the depth is looked at.
   */
  static double upperBound(@Nullable Node value, int levels) {
    if (Platform.isBrowser()) {
      return walk(value, levels);
    }
    return isDeeper(value, levels) ? Double.POSITIVE_INFINITY : Double.MAX_VALUE;
  }

  // An escaped character takes at most 6 characters. A string adds its quotes and a comma, and the
  // longest number takes 26 with its comma.
  @JSBody(
      params = {"message", "allowed"},
      script =
          "return (function size(value, levels) {"
              + " if (typeof value === 'string') return 3 + 6 * value.length;"
              + " if (!value || typeof value !== 'object') return 26;"
              + " if (!levels--) return Infinity;"
              + " var total = 3, key = 0;"
              + " if (Array.isArray(value)) while (key < value.length) total += size(value[key++], levels);"
              + " else for (key in value) total += size(key) + size(value[key], levels);"
              + " return total; })(message, allowed);")
  private static native double walk(@Nullable Node message, int allowed);

  private static boolean isDeeper(@Nullable Node node, int levels) {
    boolean array = Nodes.isArray(node);
    if (!array && !Nodes.isObject(node)) {
      return false;
    }
    Node members = array ? node : Nodes.keys(node);
    boolean deeper = levels == 0;
    for (int i = 0; !deeper && i < Nodes.length(members); i++) {
      Node member = Nodes.at(members, i);
      deeper = isDeeper(array ? member : Nodes.get(node, Nodes.stringValue(member)), levels - 1);
    }
    return deeper;
  }
}
