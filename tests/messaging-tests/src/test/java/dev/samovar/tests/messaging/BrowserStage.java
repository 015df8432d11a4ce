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

  /** A real context. The worker has no page; nor has the offscreen document, which only obeys. */
  final class Real implements Context {
    final Page page;
    final Evaluator evaluator;
    private final Runnable closer;
    private int tabId;
    private int frameId;

    private Real(Page page, Evaluator evaluator, Runnable closer) {
      this.page = page;
      this.evaluator = evaluator;
      this.closer = closer;
    }

    @Override
    public String obey(JsonValue command) {
      return (String) evaluator.evaluate(OBEY, command.toString());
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
      page.evaluate(
          """
          src => new Promise(onload => document.body.append(
              Object.assign(document.createElement('iframe'), {src, onload: () => onload()})))""",
          url);
      Wait.until(
          "the frame is known", () -> page.evaluate("1") != null && page.frameByUrl(url) != null);
      Real frame = contentScript(page.frameByUrl(url), tabId);
      frame.frameId =
          (int)
              extension.evaluate(
                  """
                  async ([tabId, url]) => (await chrome.webNavigation.getAllFrames({tabId}))
                      .find(frame => frame.url === url).frameId""",
                  List.of(tabId, url));
      return frame;
    }

    @Override
    public void close() {
      closer.run();
    }

    private Real ready() {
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
  public Real worker() {
    return new Real(null, extension.worker()::evaluate, extension.worker()::stop);
  }

  @Override
  public Real openPage() {
    Page page = extension.openPage("page.html");
    Real real = new Real(page, page::evaluate, page::close);
    real.tabId = newestTab();
    return real.ready();
  }

  @Override
  public Real openOffscreen() {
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
    return new Real(
        null,
        (function, command) -> extension.evaluate(ask, command),
        () -> extension.evaluate("chrome.offscreen.closeDocument()"));
  }

  @Override
  public Real openTab(String host) {
    Page page = extension.openTab(extension.web().url(host, "/"));
    assertThat(page.evaluate("isSecureContext")).isEqualTo(false);
    return contentScript(page.mainFrame(), newestTab());
  }

  private Real contentScript(Frame frame, int tabId) {
    Real real =
        new Real(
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
  public JsonValue sendFromExtension(boolean friend, JsonValue message) {
    return sendFrom(extension.others().get(friend ? 0 : 1)::evaluate, message);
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
