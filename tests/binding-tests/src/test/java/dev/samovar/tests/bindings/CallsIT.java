package dev.samovar.tests.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.microsoft.playwright.Page;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the scenarios of {@code dev.samovar.tests.bindings.calls}, which call Chrome from minified
 * Java and hold their own checks.
 */
@BrowserTest(sharedBrowser = true)
class CallsIT {
  private static final String RUN = "args => suite.run(...args)";
  private static final String PASSED = "[1-9]\\d* checks passed";

  private LoadedExtension extension;
  private String server;

  @BeforeEach
  void serve(LoadedExtension loaded) {
    extension = loaded;
    server = Site.serve(loaded.web());
  }

  @TestFactory
  Stream<DynamicTest> inTheWorker() {
    return workerScenarios()
        .filter(name -> !name.matches("(escaping|harness):.*"))
        .map(name -> dynamicTest(name, () -> assertThat(inWorker(name)).as(name).matches(PASSED)));
  }

  @TestFactory
  Stream<DynamicTest> inAPage() {
    extension.console().allowErrors("java.lang.IllegalStateException: no answer today");
    Page page = extension.openPage("sidepanel.html");
    return names(page.evaluate("suite.names"))
        .map(
            name ->
                dynamicTest(
                    name,
                    () ->
                        assertThat((String) page.evaluate(RUN, List.of(name, server)))
                            .as(name)
                            .matches(PASSED)));
  }

  @Test
  void inDevTools() {
    DevTools devTools = DevTools.open(extension.openTab(server + "/page"));
    String outcomes = "(await chrome.storage.local.get('devtools')).devtools";
    String panelMade = "(await chrome.storage.local.get('panelMade')).panelMade";
    Wait.until("the DevTools page has made its panel", () -> extension.evaluate(panelMade) != null);
    devTools.showPanel("chrome-extension://" + extension.id() + "Tea");
    Wait.untilAsserted(
        () ->
            assertThat((Map<?, ?>) extension.evaluate(outcomes))
                .isNotEmpty()
                .allSatisfy((name, outcome) -> assertThat((String) outcome).matches(PASSED)));
  }

  @Test
  void theScenariosCoverAtLeastThirtyNamespaces() {
    Set<String> subjects =
        workerScenarios()
            .map(name -> name.substring(0, name.indexOf(':')))
            .collect(Collectors.toCollection(TreeSet::new));
    subjects.retainAll(Generated.namespaces());
    assertThat(subjects).hasSizeGreaterThanOrEqualTo(30);
  }

  @Test
  void aFailingCheckFailsItsScenario() {
    assertThat(inWorker("harness: a failing check is noticed"))
        .endsWith("expected <2> but was <1>");
  }

  @Test
  void anExceptionThatEscapesAListenerReachesTheConsoleWithClassAndMessage() {
    assertThat(inWorker("escaping: other listeners go on")).matches(PASSED);
    assertThat(extension.console().expectError("before any await"))
        .contains(
            "dev.samovar.tests.bindings.calls.FailureScenarios$EmptyKettle: before any await");
    assertThat(extension.console().expectError("No tab"))
        .contains("dev.samovar.chrome.ChromeException: chrome.tabs.get: No tab with id: 7.");
  }

  @Test
  void aSynchronousListenerThatAwaitsIsReported() {
    assertThat(inWorker("escaping: a synchronous listener that awaits is told so")).matches(PASSED);
    assertThat(extension.console().expectError("A synchronous listener awaited"))
        .contains("chrome.webRequest.onBeforeRequest");
  }

  @Test
  void aClickOnTheIconWakesTheWorkerAndOpensTheSidePanel() {
    Page tab = extension.openTab(server + "/page");
    extension.worker().stop();
    extension.clickToolbarIcon(tab);
    assertThat(extension.waitForPage("sidepanel.html").url())
        .isEqualTo(extension.url("sidepanel.html"));
  }

  private Stream<String> workerScenarios() {
    return names(extension.worker().evaluate("suite.names"));
  }

  private static Stream<String> names(Object list) {
    return ((List<?>) list).stream().map(String.class::cast);
  }

  private String inWorker(String scenario) {
    return (String) extension.worker().evaluate(RUN, List.of(scenario, server));
  }
}
