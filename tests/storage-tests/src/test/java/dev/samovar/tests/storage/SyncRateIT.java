package dev.samovar.tests.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Chrome's limits on the rate of writes to {@code sync}, in real time. */
@BrowserTest(otherExtensions = "target/extension")
class SyncRateIT {
  private static final String READ = "async () => (await chrome.storage.sync.get()).synced";
  private static final String USE_UP =
      """
      async () => {
        for (let i = 0; ; i++) {
          try { await chrome.storage.sync.set({raw: i}); } catch (e) { return e.message; }
        }
      }""";

  /** Two copies of the extension have a quota each, so their minutes can overlap. */
  @Test
  void writesStayInsideTheMinutesLimitOrWaitItOut(LoadedExtension paced) {
    LoadedExtension crowded = paced.others().get(0);
    Remote.worker(paced).start("write sync", 121);
    assertThat((String) crowded.evaluate(USE_UP)).contains("MAX_WRITE_OPERATIONS_PER_MINUTE");
    Remote.worker(crowded).start("write sync", 1);

    Wait.until(
        "all are stored",
        Duration.ofMinutes(3),
        () -> "x".repeat(121).equals(poll(paced, READ)) && "x".equals(poll(crowded, READ)));
    assertThat(List.of(paced, crowded))
        .extracting(each -> Remote.worker(each).finish())
        .containsOnly("stored");
    assertThat(setCalls(paced)).as("calls, none of them refused").isEqualTo(121);
    assertThat(setCalls(crowded)).as("calls, all but one refused").isGreaterThan(1);
  }

  /** The minute's limit makes this take a quarter of an hour, so it needs -Dsamovar.slow=true. */
  @Test
  @EnabledIfSystemProperty(named = "samovar.slow", matches = "true")
  void theHoursLimitIsATypedError(LoadedExtension extension) {
    Wait.until(
        "the hour's writes are used up",
        Duration.ofMinutes(30),
        () -> String.valueOf(poll(extension, USE_UP)).contains("PER_HOUR"));
    assertThat(Remote.worker(extension).run("write sync", 1)).isEqualTo("WRITES_PER_HOUR");
    assertThat(extension.syncStore().get("synced")).isNull();
  }

  /** Pauses first, since asking without a break for minutes would keep a core busy. */
  private static Object poll(LoadedExtension extension, String function) {
    return extension.evaluate("new Promise(go => setTimeout(go, 1000)).then(" + function + ")");
  }

  private static int setCalls(LoadedExtension extension) {
    return (Integer) extension.worker().evaluate("calls['sync.set']");
  }
}
