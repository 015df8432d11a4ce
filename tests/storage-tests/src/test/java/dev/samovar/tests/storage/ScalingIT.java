package dev.samovar.tests.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * How work and memory grow with the number of calls, as V8 counts them. Only its interpreter counts
 * every call, so the compilers are off.
 */
@BrowserTest(sharedBrowser = true, browserArguments = "--js-flags=--jitless")
class ScalingIT {
  private LoadedExtension extension;
  private Page page;
  private CDPSession devTools;

  static Set<String> crowds() {
    return Crowds.all().keySet();
  }

  @BeforeEach
  void open(LoadedExtension loaded) {
    extension = loaded;
    extension.localStore().clear();
    page = extension.openPage("contract.html");
    devTools = page.context().newCDPSession(page);
  }

  @AfterEach
  void close() {
    page.close();
  }

  @ParameterizedTest
  @MethodSource("crowds")
  void fourTimesTheCallsRunFourTimesTheCode(String crowd) {
    JsonObject counting = new JsonObject();
    counting.addProperty("callCount", true);
    counting.addProperty("detailed", true);
    devTools.send("Profiler.enable");
    devTools.send("Profiler.startPreciseCoverage", counting);
    // Only code that is compiled from now on counts its blocks.
    page.reload();
    long few = blocksRun(crowd, 250);
    long many = blocksRun(crowd, 1000);
    // Quadratic work would give up to 16. Sorting a listing's keys adds a little to 4.
    assertThat((double) many / few).as("%d / %d blocks", many, few).isBetween(3.0, 4.6);
  }

  @Test
  void aLargeWriteLeavesNothingInMemory() {
    Remote.page(page).run("fill and clear", 100);
    long before = heapBytes();
    assertThat(Remote.page(page).run("fill and clear", 30_000)).isEqualTo("30000");
    // Keeping the keys alone would take 2 MB.
    assertThat(heapBytes() - before).isLessThan(700_000);
  }

  /** Returns how often the script's functions, branches and loop bodies ran, all added up. */
  private long blocksRun(String crowd, int calls) {
    extension.localStore().clear();
    devTools.send("Profiler.takePreciseCoverage");
    assertThat(Remote.page(page).run(crowd, calls)).isEqualTo("done");
    long blocks = 0;
    for (JsonElement script :
        devTools.send("Profiler.takePreciseCoverage").getAsJsonArray("result")) {
      for (JsonElement function : script.getAsJsonObject().getAsJsonArray("functions")) {
        for (JsonElement range : function.getAsJsonObject().getAsJsonArray("ranges")) {
          blocks += range.getAsJsonObject().get("count").getAsLong();
        }
      }
    }
    return blocks;
  }

  private long heapBytes() {
    devTools.send("HeapProfiler.collectGarbage");
    return devTools.send("Runtime.getHeapUsage").get("usedSize").getAsLong();
  }
}
