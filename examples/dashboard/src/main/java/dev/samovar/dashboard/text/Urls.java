package dev.samovar.dashboard.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks and compares web addresses. */
public final class Urls {
  /** The length of the longest address that is saved. */
  public static final int MAX_LENGTH = 2048;

  private static final String TRACKING =
      " fbclid gclid gclsrc dclid gbraid wbraid msclkid yclid twclid ttclid igshid igsh mc_cid"
          + " mc_eid mkt_tok _ga _gl _hsenc _hsmi ref_src ref_url srsltid vero_id oly_anon_id"
          + " oly_enc_id ck_subscriber_id li_fat_id ";

  private Urls() {}

  /** Whether this is an http or https address with a host. Nothing else ever becomes a link. */
  public static boolean isWeb(String url) {
    int start = hostStart(url);
    if (start < 0 || url.length() > MAX_LENGTH) {
      return false;
    }
    for (int i = 0; i < url.length(); i++) {
      if (url.charAt(i) <= ' ') {
        return false;
      }
    }
    String authority = authority(url);
    return !authority.isEmpty() && authority.charAt(0) != ':';
  }

  /** The address that a person meant by typing this, such as {@code example.com/a}, or null. */
  public static @Nullable String fromTyped(String typed) {
    String url = typed.strip();
    if (hostStart(url) < 0) {
      String authority = url.substring(0, end(url, 0, "/?#"));
      int colon = end(authority, 0, ":");
      String host = Texts.fold(authority.substring(0, colon));
      boolean local = host.equals("localhost") || host.equals("127.0.0.1");
      boolean port = colon == authority.length() || isDigits(authority.substring(colon + 1));
      if (!port || !(local || isDomain(host))) {
        return null;
      }
      url = (local ? "http://" : "https://") + url;
    }
    return isWeb(url) ? url : null;
  }

  /** The host of a web address as people say it: lower case, without {@code www.}. */
  public static String host(String url) {
    String host = Texts.fold(authority(url));
    if (host.endsWith(":80") || host.endsWith(":443")) {
      host = host.substring(0, host.lastIndexOf(':'));
    }
    return host.startsWith("www.") ? host.substring(4) : host;
  }

  /** The path of a web address, without a closing slash. */
  public static String path(String url) {
    int start = end(url, Math.max(0, hostStart(url)), "/?#");
    String path = url.substring(start, end(url, start, "?#"));
    return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
  }

  /**
   * What two addresses of one page have in common. The scheme, {@code www.}, a closing slash,
   * tracking parameters, the order of parameters and the fragment are left out. A fragment that
   * starts with {@code /} or {@code !} stays, since single-page sites route by it.
   */
  public static String identity(String url) {
    int hash = end(url, 0, "#");
    int query = end(url, 0, "?#");
    String host = host(url);
    List<String> parameters = new ArrayList<>();
    for (String parameter : Texts.split(url.substring(Math.min(query + 1, hash), hash), "&")) {
      if (!isTracking(host, Texts.fold(parameter.substring(0, end(parameter, 0, "="))))) {
        parameters.add(parameter);
      }
    }
    Collections.sort(parameters);
    boolean route = url.startsWith("#/", hash) || url.startsWith("#!", hash);
    return host
        + path(url)
        + (parameters.isEmpty() ? "" : "?" + String.join("&", parameters))
        + (route && url.length() > hash + 2 ? url.substring(hash) : "");
  }

  /** A title for an address that came without one: its host and path. */
  public static String title(String url) {
    return host(url) + path(url);
  }

  private static boolean isTracking(String host, String name) {
    // Elsewhere "si" and "ref" choose the content, as in a repository's ?ref=branch.
    boolean shared = host.endsWith("youtube.com") || host.equals("youtu.be");
    return name.startsWith("utm_")
        || TRACKING.contains(" " + name + " ")
        || (shared && (name.equals("si") || name.equals("feature")));
  }

  private static String authority(String url) {
    int start = hostStart(url);
    String authority = start < 0 ? "" : url.substring(start, end(url, start, "/?#\\"));
    return authority.substring(authority.lastIndexOf('@') + 1);
  }

  private static int hostStart(String url) {
    String head = Texts.fold(url.substring(0, Math.min(8, url.length())));
    if (head.startsWith("https://")) {
      return 8;
    }
    return head.startsWith("http://") ? 7 : -1;
  }

  private static int end(String text, int from, String stops) {
    int i = from;
    while (i < text.length() && stops.indexOf(text.charAt(i)) < 0) {
      i++;
    }
    return i;
  }

  private static boolean isDomain(String host) {
    for (int i = 0; i < host.length(); i++) {
      char c = host.charAt(i);
      if (c != '.' && c != '-' && !Terms.isWordCharacter(c)) {
        return false;
      }
    }
    int dot = host.lastIndexOf('.');
    return dot > 0 && dot < host.length() - 2 && !isDigits(host.substring(dot + 1));
  }

  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
