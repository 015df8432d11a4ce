package dev.samovar.tests.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Frame;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.ContextInvalidatedException;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * A content script after its extension is reloaded. The script lets every failure go uncaught, and
 * the test kit fails a test whose console reports one, so these also show that they are quiet.
 */
@BrowserTest(extension = "target/reload", sharedBrowser = true)
class ReloadIT {
  private static final String DONE = "done";
  private static final String INVALIDATED = ContextInvalidatedException.class.getName();
  private static final List<String> USES =
      List.of("url", "id", "manifest", "storage", "language", "messages", "scripts", "listen");

  private LoadedExtension extension;
  private Frame frame;

  @BeforeEach
  void openPage(LoadedExtension loaded) {
    extension = loaded;
    frame = loaded.openTab(Site.serve(loaded.web()) + "/page").mainFrame();
    assertThat(outcome("script")).isEqualTo("ready");
  }

  @Test
  void everyUseFailsOfNamespacesThatTheScriptHadNotTouched() {
    reload();

    USES.forEach(use -> assertThat(attempt(use)).as(use).isEqualTo(INVALIDATED));
    assertThat(attempt("incognito")).isEqualTo(INVALIDATED);
  }

  @Test
  void everyUseFailsOfNamespacesThatTheScriptHadUsed() {
    USES.forEach(use -> assertThat(attempt(use)).as(use).isEqualTo(DONE));
    attempt("available");
    assertThat(outcome("runtime")).isEqualTo("true");

    reload();

    USES.forEach(use -> assertThat(attempt(use)).as(use).isEqualTo(INVALIDATED));
    attempt("available");
    assertThat(outcome("runtime")).isEqualTo("false");
  }

  @Test
  void objectsFromBeforeFailTooButAListenerCanBeRemoved() {
    assertThat(attempt("keep")).isEqualTo(DONE);

    reload();

    assertThat(attempt("kept-area")).isEqualTo(INVALIDATED);
    assertThat(attempt("kept-port")).isEqualTo(INVALIDATED);
    assertThat(attempt("kept-port-event")).isEqualTo(INVALIDATED);
    assertThat(attempt("kept-subscription")).isEqualTo(DONE);
  }

  @Test
  void callsThatWereUnderWayFail() {
    start("ask");
    Wait.until("the worker is asked", this::isAsked);
    start("read-for-ever");
    assertThat(outcome("reading")).isEqualTo("yes");

    extension.reload();

    assertThat(outcome("ask")).isEqualTo(INVALIDATED);
    assertThat(outcome("read-for-ever")).isEqualTo(INVALIDATED);
  }

  @Test
  void anExtensionPageInAFrameFailsInTheSameWay() {
    frame.evaluate(
        "src => document.body.append(Object.assign(document.createElement('iframe'), {src}))",
        extension.url("framed.html"));
    frame = frame.locator("iframe").elementHandle().contentFrame();
    assertThat(outcome("script")).isEqualTo("ready");
    start("read-for-ever");
    assertThat(outcome("reading")).isEqualTo("yes");

    reload();

    assertThat(outcome("read-for-ever")).isEqualTo(INVALIDATED);
    USES.forEach(use -> assertThat(attempt(use)).as(use).isEqualTo(INVALIDATED));
  }

  @Test
  void anOrdinaryRejectionIsStillReported() {
    assertThat(attempt("read-session")).isEqualTo(ChromeException.class.getName());
    assertThat(extension.console().expectError("ChromeException")).contains("not allowed");
  }

  private boolean isAsked() {
    return extension.evaluate("(await chrome.storage.session.get('asked')).asked") != null;
  }

  /** The page's process hears of the reload a little later than the browser's. */
  private void reload() {
    extension.reload();
    Wait.untilEquals(INVALIDATED, () -> attempt("id"));
  }

  private String attempt(String use) {
    start(use);
    return outcome(use);
  }

  private void start(String use) {
    frame.evaluate(
        """
        use => {
          document.body.removeAttribute('data-' + use);
          document.dispatchEvent(new Event(use));
        }""",
        use);
  }

  private String outcome(String name) {
    return frame.locator("body[data-" + name + "]").getAttribute("data-" + name);
  }
}
