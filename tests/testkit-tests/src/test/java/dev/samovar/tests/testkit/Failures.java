package dev.samovar.tests.testkit;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.Map;
import java.util.TreeMap;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Event;

/** Runs a class of tests inside a test. */
final class Failures {
  private Failures() {}

  /** Returns what each failed method threw, under its name. */
  static Map<String, Throwable> of(Class<?> tests) {
    Map<String, Throwable> failures = new TreeMap<>();
    for (Event event :
        EngineTestKit.engine("junit-jupiter")
            .configurationParameter("samovar.trace", "true")
            .selectors(selectClass(tests))
            .execute()
            .allEvents()
            .failed()
            .list()) {
      failures.put(
          event.getTestDescriptor().getDisplayName().replaceFirst("\\(.*", ""),
          event.getRequiredPayload(TestExecutionResult.class).getThrowable().orElseThrow());
    }
    return failures;
  }
}
