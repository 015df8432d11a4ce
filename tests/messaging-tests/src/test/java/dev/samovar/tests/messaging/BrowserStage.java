package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import dev.samovar.codec.JsonValue;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The contract's stage in Chromium. */
final class BrowserStage implements Stage {
  private static final String OBEY = "command => obey(command)";
  private static final String SEND =
      """
      async ([id, text]) => JSON.stringify(
          await chrome.runtime.sendMessage(id, JSON.parse(text)) ?? null)""";

  private final LoadedExtension extension;
  private final Map<String, Page> webPages = new HashMap<>();

  BrowserStage(LoadedExtension extension) {
    this.extension = extension;
    extension.web().serve("/", "<!doctype html><title>Shop</title><p>Tea");
  }

  /** Evaluates a function with an argument in one context. */
  interface Evaluator {
    Object evaluate(String function, Object argument);
  }

  /**
   * A context in Chromium. The worker and the offscreen document have no page, and the offscreen
   * document takes commands but evaluates nothing else.
   */
  final class RealContext implements Context {
    private final Page page;
    private final Evaluator evaluator;
    private final Runnable closer;
    private int tabId;
    private int frameId;

    private RealContext(Page page, Evaluator evaluator, Runnable closer) {
      this.page = page;
      this.evaluator = evaluator;
      this.closer = closer;
    }

    Page page() {
      return page;
    }

    Object evaluate(String function, Object argument) {
      return evaluator.evaluate(function, argument);
    }

    @Override
    public String obey(String command) {
      return (String) evaluate(OBEY, command);
    }

    @Override
    public JsonValue send(JsonValue message) {
      return sendFrom(evaluator, message);
    }

    @Override
    public int tabId() {
      return tabId;
    }

    @Override
    public int frameId() {
      return frameId;
    }

    @Override
    public Context openFrame(String host) {
      String url = extension.web().url(host, "/");
      RealContext frame = contentScript(addFrame(url), tabId);
      frame.frameId =
          (int)
              extension.evaluate(
                  """
                  async ([tabId, url]) => (await chrome.webNavigation.getAllFrames({tabId}))
                      .find(frame => frame.url === url).frameId""",
                  List.of(tabId, url));
      return frame;
    }

    /** Opens the extension's page in a frame of this one. */
    Context openExtensionFrame() {
      return new RealContext(page, addFrame(extension.url("page.html"))::evaluate, page::close)
          .ready();
    }

    private Frame addFrame(String url) {
      page.evaluate(
          """
          src => new Promise(onload => document.body.append(
              Object.assign(document.createElement('iframe'), {src, onload: () => onload()})))""",
          url);
      // Playwright hears of a frame only while it is asked something, hence the evaluate.
      Wait.until(
          "the frame is known", () -> page.evaluate("1") != null && page.frameByUrl(url) != null);
      return page.frameByUrl(url);
    }

    @Override
    public void close() {
      closer.run();
    }

    private RealContext ready() {
      Wait.untilEquals(true, () -> evaluator.evaluate("unused => 'obey' in self", 0));
      return this;
    }
  }

  /** Leaves nothing of an earlier test. */
  void reset() {
    extension.evaluate("chrome.offscreen.closeDocument().catch(() => {})");
    extension.worker().stop();
  }

  @Override
  public String extensionOrigin() {
    return "chrome-extension://" + extension.id();
  }

  @Override
  public String originOf(String host) {
    return extension.web().url(host, "/").replaceFirst("/$", "");
  }

  @Override
  public RealContext worker() {
    return new RealContext(null, extension.worker()::evaluate, extension.worker()::stop);
  }

  @Override
  public RealContext openPage() {
    Page page = extension.openPage("page.html");
    RealContext real = new RealContext(page, page::evaluate, page::close);
    real.tabId = newestTab();
    return real.ready();
  }

  @Override
  public RealContext openOffscreen() {
    extension.evaluate(
        """
        chrome.offscreen.createDocument(
            {url: 'offscreen.html', reasons: ['DOM_PARSER'], justification: 'A test'})""");
    String ask =
        """
        command => new Promise(resolve => {
          const channel = new BroadcastChannel('offscreen');
          channel.onmessage = reply => { channel.close(); resolve(reply.data); };
          channel.postMessage(command);
        })""";
    return new RealContext(
        null,
        (function, command) -> extension.evaluate(ask, command),
        () -> extension.evaluate("chrome.offscreen.closeDocument()"));
  }

  @Override
  public RealContext openTab(String host) {
    Page page = extension.openTab(extension.web().url(host, "/"));
    assertThat(page.evaluate("isSecureContext")).isEqualTo(false);
    return contentScript(page.mainFrame(), newestTab());
  }

  private RealContext contentScript(Frame frame, int tabId) {
    RealContext real =
        new RealContext(
            frame.page(),
            (function, argument) -> extension.evaluateInContentScript(frame, function, argument),
            frame.page()::close);
    real.tabId = tabId;
    return real.ready();
  }

  private int newestTab() {
    return (int) extension.evaluate("Math.max(...(await chrome.tabs.query({})).map(t => t.id))");
  }

  @Override
  public JsonValue sendFromWebPage(String host, JsonValue message) {
    Page page = webPages.computeIfAbsent(extension.web().url(host, "/"), extension::openTab);
    return sendFrom(page::evaluate, message);
  }

  @Override
  public JsonValue sendFromExtension(OtherExtension sender, JsonValue message) {
    return sendFrom(
        extension.others().get(sender == OtherExtension.FRIEND ? 0 : 1)::evaluate, message);
  }

  private JsonValue sendFrom(Evaluator sender, JsonValue message) {
    return JsonValue.parse(
        (String) sender.evaluate(SEND, List.of(extension.id(), message.toString())));
  }

  @Override
  public void reloadExtension() {
    extension.reload();
  }

  @Override
  public void pause(int millis) {
    extension.evaluate("millis => new Promise(done => setTimeout(done, millis))", millis);
  }

  @Override
  public void eventually(Runnable assertions) {
    Wait.untilAsserted(assertions);
  }

  @Override
  public void expectError(String text) {
    extension.console().expectError(text);
  }
}
