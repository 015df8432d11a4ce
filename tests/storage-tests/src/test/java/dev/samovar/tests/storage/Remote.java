package dev.samovar.tests.storage;

import com.microsoft.playwright.Page;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.util.List;

/** One context of the extension in Chromium, and the way to give it {@link Commands}. */
interface Remote {
  Object evaluate(String function, Object argument);

  static Remote worker(LoadedExtension extension) {
    return (function, argument) -> extension.worker().evaluate(function, argument);
  }

  static Remote page(Page page) {
    return page::evaluate;
  }

  static Remote contentScript(LoadedExtension extension, Page site) {
    Remote script =
        (function, argument) ->
            extension.evaluateInContentScript(site.mainFrame(), function, argument);
    Wait.untilEquals(true, () -> script.evaluate("() => 'command' in self", 0));
    return script;
  }

  /** Opens a page that is no secure context, and so has no Web Locks at all. */
  static Page insecureSite(LoadedExtension extension) {
    extension.web().serve("/", "<title>Site</title>");
    return extension.openTab(extension.web().url("insecure.test", "/"));
  }

  default String run(String name) {
    return run(name, 0);
  }

  default String run(String name, int argument) {
    return (String)
        evaluate(
            "args => command(...args).catch(e => 'Failed: ' + e.message)", List.of(name, argument));
  }

  /** Starts a command without waiting for it. */
  default void start(String name, int argument) {
    evaluate(
        "args => { self.started = command(...args).catch(e => 'Failed: ' + e.message); }",
        List.of(name, argument));
  }

  default String finish() {
    return (String) evaluate("() => started", 0);
  }
}
