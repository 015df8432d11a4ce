package dev.samovar.suspender;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** Finds host names with the browser's own URL parser, which costs no bytes. */
final class Hosts {
  private Hosts() {}

  /** The host of an http or https address; null for any other. */
  static @Nullable String of(@Nullable String url) {
    boolean web = url != null && (url.startsWith("http://") || url.startsWith("https://"));
    return web ? hostname(url) : null;
  }

  /** The host that a person meant by "Example.com", "*.example.com" or a whole address. */
  static @Nullable String typed(String text) {
    String site = text.strip().replace("*.", "");
    String host = hostname(site.contains("://") ? site : "https://" + site);
    // The parser keeps a star, and encodes a space rather than refusing it.
    return host == null || host.contains("%") || host.contains("*") ? null : host;
  }

  @JSBody(params = "url", script = "return URL.canParse(url) && new URL(url).hostname || null;")
  private static native @Nullable String hostname(@Nullable String url);
}
