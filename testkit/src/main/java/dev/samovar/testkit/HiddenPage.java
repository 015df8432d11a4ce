package dev.samovar.testkit;

import dev.samovar.browser.internal.BrowserException;
import dev.samovar.browser.internal.Cdp;
import dev.samovar.browser.internal.CdpSession;
import dev.samovar.browser.internal.Fields;
import dev.samovar.browser.internal.Polling;
import java.util.Map;

/** Pages for the kit's own use, which neither {@code tabs} nor {@code getContexts} lists. */
final class HiddenPage {
  private static final String MARK = "#samovar-hidden";

  private HiddenPage() {}

  static CdpSession blank(Cdp cdp) {
    return open(cdp, "about:blank");
  }

  /** A page with the extension's APIs and none of its code. Every extension has this file. */
  static CdpSession of(Cdp cdp, String origin) {
    CdpSession page = open(cdp, origin + "manifest.json");
    Polling.until("the extension to serve its pages", () -> isAlive(page) || retry(page));
    return page;
  }

  /** False once the extension has reloaded, which closes its pages. */
  static boolean isAlive(CdpSession page) {
    try {
      return page.evaluate("!!globalThis.chrome?.runtime?.id").getAsBoolean();
    } catch (BrowserException navigatingOrClosed) {
      return false;
    }
  }

  static boolean isAt(String url) {
    return url.endsWith(MARK);
  }

  private static CdpSession open(Cdp cdp, String url) {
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
