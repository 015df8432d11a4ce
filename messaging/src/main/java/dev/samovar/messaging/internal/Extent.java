package dev.samovar.messaging.internal;

import dev.samovar.chrome.internal.Platform;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** Sizes up a message in one quick walk. Writing it out would cost as much as sending it. */
final class Extent {
  private Extent() {}

  /**
   * Returns a length that the value's JSON does not pass, or infinity if it has more levels than
   * given.
   */
  static double atMost(@Nullable Node value, int levels) {
    if (Platform.isBrowser()) {
      return walk(value, levels);
    }
    return isDeeper(value, levels) ? Double.POSITIVE_INFINITY : Double.MAX_VALUE;
  }

  // With its comma, a character takes 6 at most and any other scalar 26.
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
