package dev.samovar.maven.internal.manifest;

import java.math.BigInteger;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells which URLs Chrome takes. {@link URI} cannot: it refuses much that browsers accept, such as
 * spaces and underscores, and accepts numeric hosts that they refuse.
 */
final class Urls {
  /** The schemes that Chrome expects a host after. */
  static final Set<String> SCHEMES_WITH_HOST =
      Words.of(
          """
          http https ws wss ftp file filesystem chrome chrome-extension chrome-search
          chrome-untrusted devtools isolated-app
          """);

  private static final Pattern SCHEME = Pattern.compile("(?s)([a-zA-Z][a-zA-Z0-9+.-]*):(.*)");
  private static final Pattern AUTHORITY = Pattern.compile("(?:.*@)?(\\[.*]|[^:]*)(?::(\\d*))?");
  private static final Pattern NOT_IN_HOST =
      Pattern.compile("[\\x00-\\x1f\\x7f#%/:<>?@\\[\\\\\\]^|]");
  private static final Pattern NUMBER = Pattern.compile("(?i)0x([0-9a-f]*)|0([0-7]*)|([1-9]\\d*)");

  private Urls() {}

  /** Drops the white space that browsers ignore in a URL. */
  static String trim(String url) {
    return url.trim().replaceAll("[\\t\\r\\n]", "");
  }

  /** Returns the scheme in lower case, or an empty string for a relative URL. */
  static String scheme(String url) {
    Matcher parts = SCHEME.matcher(trim(url));
    return parts.matches() ? parts.group(1).toLowerCase(Locale.ROOT) : "";
  }

  static boolean isWebAddress(String url) {
    return scheme(url).matches("https?") && isValid(url);
  }

  static boolean isValid(String url) {
    String scheme = scheme(url);
    if (scheme.isEmpty()) {
      return false;
    }
    String rest = trim(url).substring(scheme.length() + 1);
    if (scheme.equals("filesystem")) {
      return SCHEMES_WITH_HOST.contains(scheme(rest)) && isValid(rest);
    }
    if (scheme.equals("file")) {
      String host = rest.matches("(?s)[/\\\\]{2}.*") ? rest.substring(2) : "";
      host = host.replaceFirst("(?s)[/\\\\?#].*", "");
      return host.isEmpty() || isHost(host);
    }
    if (SCHEMES_WITH_HOST.contains(scheme)) {
      return isAuthority(rest.replaceAll("(?s)^[/\\\\]+|[/\\\\?#].*", ""), Urls::isHost);
    }
    // Any other scheme needs no host, and its host is not read as a domain or a number.
    String authority = rest.startsWith("//") ? rest.replaceAll("(?s)^//|[/?#].*", "") : "";
    return authority.isEmpty()
        || isAuthority(
            authority,
            host ->
                host.startsWith("[")
                    ? isHost(host)
                    : host.matches("[^ ]+") && !NOT_IN_HOST.matcher(host.replace("%", "")).find());
  }

  static boolean isHost(String host) {
    if (host.startsWith("[")) {
      return isIpv6(host);
    }
    String name = decode(host);
    if (name.isEmpty() || NOT_IN_HOST.matcher(name).find() || name.contains("\uFFFD")) {
      return false;
    }
    List<String> labels = List.of(name.replaceFirst("\\.$", "").split("\\.", -1));
    boolean endsInNumber = labels.get(labels.size() - 1).matches("(?i)\\d+|0x[0-9a-f]*");
    return endsInNumber ? isIpv4(labels) : name.codePoints().allMatch(Character::isDefined);
  }

  /** Decodes percent escapes, and leaves a "%" that starts none. */
  static String decode(String text) {
    String escaped = text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
    return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
  }

  /** Returns whether these digits, which may have a sign, are a number from 0 to 65535. */
  static boolean isPort(String digits) {
    return digits.matches("\\+?\\d+|-0+") && new BigInteger(digits).bitLength() <= 16;
  }

  private static boolean isAuthority(String authority, Predicate<String> isHost) {
    Matcher parts = AUTHORITY.matcher(authority);
    return parts.matches()
        && isHost.test(parts.group(1))
        && (parts.group(2) == null || isPort("0" + parts.group(2)));
  }

  /** The parts may be octal or hexadecimal, and the last one fills all bytes that are left. */
  private static boolean isIpv4(List<String> parts) {
    for (int i = 0; i < parts.size(); i++) {
      Matcher number = NUMBER.matcher(parts.get(i));
      if (parts.size() > 4 || !number.matches()) {
        return false;
      }
      BigInteger value =
          number.group(1) != null
              ? new BigInteger("0" + number.group(1), 16)
              : new BigInteger(number.group(), number.group(2) != null ? 8 : 10);
      if (value.bitLength() > 8 * (i == parts.size() - 1 ? 4 - i : 1)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isIpv6(String host) {
    try {
      return host.matches("\\[[\\p{XDigit}:.]+]") && new URI("http://" + host).getHost() != null;
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
