package dev.samovar.messaging.internal;

/**
 * The syntax of origin patterns and extension ids. It uses no regular expressions, which would add
 * tens of kilobytes to a bundle.
 */
public final class Origins {
  private static final String DIGITS = "0123456789";
  private static final String HOST = "abcdefghijklmnopqrstuvwxyz-_." + DIGITS;

  private Origins() {}

  public static boolean isExtensionId(String id) {
    return id.length() == 32 && consistsOf(id, "abcdefghijklmnop");
  }

  /**
   * Returns whether this is an origin as Chrome writes it, in lower case and with no default port.
   * Its host may start with {@code *.}, and its port may be {@code *}.
   */
  public static boolean isPattern(String pattern) {
    boolean secure = pattern.startsWith("https://");
    if (!secure && !pattern.startsWith("http://")) {
      return false;
    }
    String host = host(pattern);
    String name = host.startsWith("*.") ? host.substring(2) : host;
    String port = port(pattern);
    return consistsOf(name, HOST)
        && !name.startsWith(".")
        && (port.isEmpty() || port.equals(":*") || consistsOf(port.substring(1), DIGITS))
        && !port.equals(secure ? ":443" : ":80");
  }

  static boolean matches(String pattern, String origin) {
    if (!origin.startsWith(pattern.substring(0, hostStart(pattern)))) {
      return false;
    }
    String wanted = host(pattern);
    String host = host(origin);
    return (wanted.startsWith("*.")
            ? ("." + host).endsWith(wanted.substring(1))
            : host.equals(wanted))
        && (port(pattern).equals(":*") || port(pattern).equals(port(origin)));
  }

  private static int hostStart(String origin) {
    return origin.indexOf(':') + "://".length();
  }

  private static String host(String origin) {
    return origin.substring(hostStart(origin), origin.length() - port(origin).length());
  }

  /** Returns the port with its colon, or nothing. */
  private static String port(String origin) {
    int colon = origin.indexOf(':', hostStart(origin));
    return colon < 0 ? "" : origin.substring(colon);
  }

  private static boolean consistsOf(String text, String alphabet) {
    for (int i = 0; i < text.length(); i++) {
      if (alphabet.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
