package dev.samovar.browser.internal;

import java.util.Map;

/** Pages for our own use, which neither {@code tabs} nor {@code getContexts} lists. */
public final class HiddenPage {
  private static final String MARK = "#samovar-hidden";

  private HiddenPage() {}

  /** A page with the extension's APIs and none of its code. Every extension has this file. */
  public static CdpSession of(Cdp cdp, String origin) {
    CdpSession page = open(cdp, origin + "manifest.json");
    Polling.until("the extension to serve its pages", () -> isAlive(page) || retry(page));
    return page;
  }

  /** False once the extension has reloaded, which closes its pages. */
  public static boolean isAlive(CdpSession page) {
    return has(page, "runtime?.id");
  }

  /** Whether the URL is that of a hidden page. */
  public static boolean isAt(String url) {
    return url.endsWith(MARK);
  }

  static boolean has(CdpSession page, String member) {
    try {
      return page.evaluate("!!globalThis.chrome?." + member).getAsBoolean();
    } catch (BrowserException navigatingOrClosed) {
      return false;
    }
  }

  /** Opens any URL. */
  public static CdpSession open(Cdp cdp, String url) {
    Map<String, ?> hidden = Map.of("url", url + MARK, "hidden", true, "background", true);
    return cdp.attach(Fields.text(cdp.root().call("Target.createTarget", hidden), "targetId"));
  }

  /** While an extension is still loading, Chrome shows an error page in place of its own. */
  private static boolean retry(CdpSession page) {
    try {
      if (page.evaluate("location.protocol === 'chrome-error:'").getAsBoolean()) {
        page.call("Page.reload");
      }
    } catch (BrowserException navigating) {
      // The next look will tell.
    }
    return false;
  }
}
