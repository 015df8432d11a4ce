package dev.samovar.tests.compatibility;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.tea.Samples;
import com.example.tea.Stockroom.Contents;
import com.example.tea.Stockroom.Look;
import com.example.tea.Stockroom_ContentsCodec;
import dev.samovar.codec.JsonValue;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the release stored opens whole. An older version of the extension, which has no code, is
 * given the recorded items, and Chromium then upgrades it to today's build.
 */
@BrowserTest(extension = "src/test/extensions/older")
class UpgradeIT {
  private static final String SYNC_WRITES = "$samovar/sync-writes";

  private Wire wire;

  @ParameterizedTest
  @ValueSource(strings = {Released.FROZEN_BUILD, Released.REBUILT})
  void eachKindOfItemOpensInEachArea(String build, LoadedExtension extension) {
    wire = new Wire(extension);
    seed("local");
    seed("sync");

    extension.upgrade(Path.of(build));

    // Chrome empties this area at an upgrade. Its format is promised all the same, to JavaScript.
    seed("session");
    assertTheAllowanceOfSyncWritesIsCarriedOn(extension);
    for (String area : Released.AREAS) {
      assertWhole(area);
      assertThat(read(area).backup()).as(area).contains(JsonValue.of("no number"));
      assertThat(stock("addRecent", area, "key", "d").asList())
          .as("%s evicts c, the least recently used", area)
          .map(JsonValue::asString)
          .containsExactlyInAnyOrder("a", "b", "d");
      assertThat(stock("visit", area).asInt()).isEqualTo(4);
    }
  }

  @Test
  void aSnapshotOfEachAreaIsRestored(LoadedExtension extension) {
    wire = new Wire(extension);
    extension.upgrade(Path.of(Released.REBUILT));

    for (String area : Released.AREAS) {
      stock("restore", area, "snapshot", Released.recorded("snapshots").get(area).asString());
      assertWhole(area);
    }
  }

  private void assertWhole(String area) {
    Contents contents = read(area);
    assertThat(contents.visits()).as(area).isEqualTo(3);
    assertThat(contents.tea())
        .usingRecursiveComparison()
        .withEqualsForType(JsonValue::equals, JsonValue.class)
        .isEqualTo(Optional.of(Samples.TEA));
    assertThat(contents.id()).isEqualTo("first in " + area);
    assertThat(contents.marked()).isEqualTo(JsonValue.object().put("$samovar", "removed").build());
    assertThat(contents.looks())
        .containsOnly(
            entry("first", new Look("dark", 100)),
            entry("second", new Look("sepia", 100)),
            entry("third", new Look("light", 125)));
    assertThat(contents.essay()).isEqualTo("Thé 🍵 ".repeat(300));
    assertThat(contents.motto()).isEqualTo("Short");
    assertThat(contents.token()).isEqualTo("secret");
    assertThat(contents.stale()).isEqualTo("expired");
    assertThat(contents.archived()).isEqualTo(new Look("night ".repeat(100), 90));
    assertThat(contents.cups())
        .containsOnly(
            entry("https://shop.test/a/b", 2), entry("__proto__", 3), entry("", 4), entry("茶", 5));
    assertThat(contents.recent()).containsOnly(entry("a", 1), entry("b", 2), entry("c", 3));
    assertThat(contents.damaged()).isEqualTo(-1);
  }

  /** The recorded times are long past, so they are moved to half a minute from now. */
  private void assertTheAllowanceOfSyncWritesIsCarriedOn(LoadedExtension extension) {
    List<JsonValue> recorded = Released.recorded("session").get(SYNC_WRITES).asList();
    double shift = System.currentTimeMillis() + 30_000 - recorded.get(0).asDouble();
    List<Double> before = recorded.stream().map(time -> time.asDouble() + shift).toList();
    extension.sessionStore().set(SYNC_WRITES, before);

    // Reading migrates two entries, which writes to the area.
    read("sync");

    Wait.untilAsserted(
        () ->
            assertThat((List<?>) extension.sessionStore().get(SYNC_WRITES))
                .map(time -> ((Number) time).doubleValue())
                .zipSatisfy(before, (now, earlier) -> assertThat(now).isGreaterThan(earlier)));
  }

  private void seed(String area) {
    wire.json("items => chrome.storage." + area + ".set(items)", Released.recorded(area));
  }

  private Contents read(String area) {
    return Stockroom_ContentsCodec.INSTANCE.decode(stock("read", area));
  }

  private JsonValue stock(String method, String area) {
    return wire.call("Stockroom", method, "area", area);
  }

  private JsonValue stock(String method, String area, String parameter, String value) {
    return wire.call("Stockroom", method, "area", area, parameter, value);
  }
}
