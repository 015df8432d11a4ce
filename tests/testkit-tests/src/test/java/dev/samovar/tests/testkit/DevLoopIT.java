package dev.samovar.tests.testkit;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.samovar.tests.testkit.Starter.EXTENSION;
import static dev.samovar.tests.testkit.Starter.JAVA;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.LocatorAssertions.HasTextOptions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.samovar.browser.internal.Cdp;
import dev.samovar.browser.internal.Confinement;
import dev.samovar.browser.internal.PlaywrightDriver;
import dev.samovar.browser.internal.Setup;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One sitting with {@code mvn samovar:dev}: each test saves a file and looks at the browser. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DevLoopIT {
  private static final String REFUSED = "Not reloaded.";

  private static Starter project;
  private static Maven dev;
  private static URI endpoint;
  private static Playwright playwright;
  private static Page popup;
  private static Page article;

  @BeforeAll
  static void startWithAFaultAndMendIt(@TempDir Path temporary) throws IOException {
    project = Starter.generate(temporary);
    // As someone would who had to turn a check off: the dev goal must find it in this execution.
    project.edit(EXTENSION + "manifest.json", "\"storage\"", "\"storage\", \"alarms\"");
    project.edit(
        "pom.xml",
        "<goal>package</goal>\n            </goals>",
        "</goals><configuration><suppressedChecks>unused-permission</suppressedChecks></configuration>");
    project.edit(JAVA + "Worker.java", "new StoredTally()", "new Absent()");
    List<String> arguments = new ArrayList<>(List.of("samovar:dev", "-Dsamovar.open=popup.html"));
    arguments.addAll(Maven.headless(Setup.findOrDownload()));
    dev = new Maven(project.folder(), arguments.toArray(String[]::new));
    assertThat(dev.await(REFUSED)).contains("Worker.java:[9,", "Absent");

    project.edit(JAVA + "Worker.java", "new Absent()", "new StoredTally()");
    assertThat(dev.await("Loaded chrome-extension://")).doesNotContain("alarms");
    connect();
  }

  private static void connect() throws IOException {
    List<String> port = Files.readAllLines(usedFor("profile").resolve("DevToolsActivePort"));
    endpoint = URI.create("ws://127.0.0.1:" + port.get(0) + port.get(1));
    playwright = PlaywrightDriver.start();
    PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    BrowserContext context =
        playwright.chromium().connectOverCDP(endpoint.toString()).contexts().get(0);
    context.waitForCondition(() -> context.pages().stream().anyMatch(DevLoopIT::isPopup));
    popup = context.pages().stream().filter(DevLoopIT::isPopup).findFirst().orElseThrow();
    String html = "<main>Three short words</main><script>console.log('from the page')</script>";
    article = context.newPage();
    article.route(
        "https://news.test/**",
        route ->
            route.fulfill(new Route.FulfillOptions().setContentType("text/html").setBody(html)));
    article.navigate("https://news.test/");
    assertThat(article.getByText("1 min read")).isVisible();
  }

  private static Path usedFor(String folder) {
    return Confinement.of(Setup.findOrDownload())
        .usableInsteadOf(project.file("target/dev/" + folder));
  }

  private static boolean isPopup(Page page) {
    return page.url().endsWith("/popup.html");
  }

  @BeforeEach
  void forgetEarlierOutput() {
    dev.mark();
  }

  @AfterAll
  static void stop() {
    try (Maven unusedDev = dev;
        Playwright unusedPlaywright = playwright) {
      dev = null;
    }
  }

  @Test
  void aPageIsReloadedAloneWhenOnlyItChanged() throws IOException {
    popup.evaluate("chrome.storage.session.set({kept: true})");

    project.edit(JAVA + "PopupPage.java", "valueOf(totals.minutes())", "valueOf(\"many é\")");
    assertThat(popup.locator("#minutes")).hasText("many é", patiently());
    dev.await("Reloaded the pages (popup.js)");

    project.edit(EXTENSION + "popup.css", "width: 248px", "width: 300px");
    assertThat(popup.locator("body")).hasCSS("width", "300px");
    assertThat(dev.await("Reloaded the pages (popup.css)")).containsOnlyOnce("Compiling");
    assertThat(popup.evaluate("chrome.storage.session.get()")).isEqualTo(Map.of("kept", true));
  }

  @Test
  void aContentScriptIsReplacedInOpenTabsAndTheExtensionsTabsSurvive() throws IOException {
    popup.evaluate("chrome.storage.local.set({kept: true}); self.old = true");

    project.edit(
        JAVA + "ReadingTime.java",
        "\" min read\");",
        "\" minute\"); System.err.println(\"Timed\");");

    assertThat(article.locator(".reading-tally-label")).hasText("1 minute", patiently());
    assertThat(dev.await("[content script in https://news.test/] Timed"))
        .doesNotContain("from the page");
    dev.await("Reloaded the extension (reading-time.js)");
    popup.waitForFunction("() => !self.old && document.title === 'Reading tally'");
    assertThat(popup.evaluate("chrome.storage.local.get('kept')")).isEqualTo(Map.of("kept", true));
  }

  @Test
  void theWorkerIsReplacedAndItsErrorsPointAtJava() throws IOException {
    project.edit(
        JAVA + "Worker.java",
        "System.out.println(\"The worker has started\");",
        "System.out.println(\"Edited\");\n throw new IllegalStateException(\"Broken\");");

    dev.await("[INFO] [worker] Edited");
    assertThat(dev.await("at Worker.java:11"))
        .containsPattern("\\[ERROR] \\[worker] .*IllegalStateException: Broken");
    dev.await("Reloaded the extension (worker.js)");

    String script = Files.readString(usedFor("extension").resolve("worker.js")).strip();
    byte[] map = Base64.getDecoder().decode(script.substring(script.lastIndexOf(',') + 1));
    assertThat(new String(map, UTF_8)).contains("com/example/Worker.java", "public final class");
    assertThat(project.file("target/extension")).doesNotExist();
  }

  @Test
  @Order(Integer.MAX_VALUE - 1) // The tabs are still loading when it ends.
  void aDependencyThatIsInstalledAgainReachesTheScripts(@TempDir Path temporary)
      throws IOException {
    String name = "samovar-chrome-bindings-" + System.getProperty("samovar.version") + ".jar";
    Path installed = Path.of("target/artifacts", name);
    Path original = Files.copy(installed, temporary.resolve("original.jar"));
    Path rebuilt = Files.copy(installed, temporary.resolve("rebuilt.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(rebuilt)) {
      Path loop = jar.getPath("dev/samovar/chrome/internal/BrowserLoop.class");
      String code = Files.readString(loop, ISO_8859_1);
      Files.writeString(loop, code.replace("reportError(", "console.dir("), ISO_8859_1);
    }
    Path worker = usedFor("extension").resolve("worker.js");

    try {
      Files.write(installed, Files.readAllBytes(rebuilt));
      dev.await("Reloaded the extension (");
      assertThat(worker).content().contains("console.dir(");
      dev.mark();
    } finally {
      Files.write(installed, Files.readAllBytes(original));
    }
    dev.await("Reloaded the extension (");
    assertThat(worker).content().doesNotContain("console.dir(");
  }

  @Test
  void aBrokenManifestIsReportedAndWatchingGoesOn() throws IOException {
    project.edit(EXTENSION + "manifest.json", "icons/32.png", "icons/33.png");
    assertThat(dev.await(REFUSED)).contains("src/main/extension/manifest.json:3:", "icons/33.png");

    project.edit(EXTENSION + "manifest.json", "\"32\": \"icons/33.png\", ", "");
    dev.await("Reloaded the extension (manifest.json)");
  }

  @Test
  void aSecondRunOnTheSameProfileIsRefused() throws IOException {
    try (Maven second = new Maven(project.folder(), "samovar:dev", "-Dsamovar.headless")) {
      assertThat(second.awaitExit(1)).contains("Another samovar:dev is using");
    }
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void closingTheBrowserEndsTheGoal() {
    try (Cdp cdp = new Cdp(endpoint)) {
      cdp.root().post("Browser.close", Map.of());
      assertThat(dev.awaitExit(0)).contains("The browser has closed.");
    }
  }

  private static HasTextOptions patiently() {
    return new HasTextOptions().setTimeout(120_000);
  }
}
