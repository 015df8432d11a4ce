package dev.samovar.tests.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.JsValue;
import dev.samovar.chrome.tabs.MutedInfo;
import dev.samovar.chrome.tabs.QueryInfo;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.chrome.tabs.TabStatus;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What works without a browser, so that logic over Chrome's types can be unit-tested. */
class OnTheJvmTest {
  @Test
  void objectsAreMadeAndRead() {
    Tab tab =
        Tab.create()
            .id(7)
            .pinned(true)
            .status(TabStatus.COMPLETE)
            .mutedInfo(MutedInfo.create().muted(true));
    assertThat(tab.id()).isEqualTo(7);
    assertThat(tab.pinned()).isTrue();
    assertThat(tab.status()).isEqualTo(TabStatus.COMPLETE);
    assertThat(tab.mutedInfo().muted()).isTrue();
    assertThat(tab.audible()).isNull();
    assertThat(tab.url()).isNull();
  }

  @Test
  void aChoiceKnowsWhatItHolds() {
    QueryInfo query = QueryInfo.create().url(List.of("a", "b"));
    assertThat(query.url().isString()).isFalse();
    assertThat(query.url().asStringList()).containsExactly("a", "b");
    assertThat(query).hasToString("{\"url\":[\"a\",\"b\"]}");
  }

  @Test
  void untypedValuesAreMadeAndRead() {
    JsValue value =
        JsValue.object().set("cups", JsValue.of(List.of(JsValue.of(2), JsValue.ofNull())));
    assertThat(value.get("cups").asList().get(0).asInt()).isEqualTo(2);
    assertThat(value.get("pots").get("lids").isNull()).isTrue();
    assertThat(value.toJson()).isEqualTo("{\"cups\":[2,null]}");
    assertThatThrownBy(value::asString).hasMessage("Expected a string but found Object");
  }

  @Test
  void aCallSaysThatItNeedsABrowser() {
    assertThat(Chrome.tabs().isAvailable()).isFalse();
    assertThatThrownBy(() -> Chrome.runtime().getURL("a.html"))
        .isInstanceOf(ChromeException.class)
        .hasMessage(
            "chrome.runtime.getURL: It needs a browser, and this is the JVM. Test this code with @BrowserTest");
  }
}
