package dev.samovar.tests.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.tea.Samples;
import com.example.tea.TeaCodec;
import com.microsoft.playwright.Page;
import dev.samovar.codec.JsonValue;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** The released program, built today, does in Chromium what it did then. */
class ProgramIT {
  @Nested
  @BrowserTest(extension = Released.FROZEN_BUILD, sharedBrowser = true)
  class WithTheCodeThatTheReleaseGenerated extends Behaviour {}

  @Nested
  @BrowserTest(extension = Released.REBUILT, sharedBrowser = true)
  class WithCodeGeneratedToday extends Behaviour {}

  abstract static class Behaviour {
    @Test
    void aPageCallsTheWorkerThroughItsStub(LoadedExtension extension) {
      Page page = extension.openPage("counter.html");

      assertThat(page.textContent("#greeting")).isEqualTo("Tea for two");
      assertThat(TeaCodec.INSTANCE.parse(page.textContent("#echo")))
          .usingRecursiveComparison()
          .withEqualsForType(JsonValue::equals, JsonValue.class)
          .isEqualTo(Samples.TEA);
      assertThat(page.textContent("#schema")).contains("2020-12", "millilitres");
      assertThat(page.textContent("#price")).isEqualTo("3");
      assertThat(page.textContent("#news")).isEqualTo("Open");
      assertThat(page.textContent("#sold-out")).isEqualTo("Only five left: 5");
      assertThat(page.textContent("#locked")).isEqualTo("The till is locked");
      assertThat(page.textContent("#invalid")).isEqualTo("cups");
      assertThat(page.textContent("#brewed")).isEqualTo("[cup 1, cup 2] [1, 2]");
      assertThat(page.textContent("#linger")).isEqualTo("cancelled");
    }

    @Test
    void aContentScriptAndItsPageCallWhatIsOpenToThemAndAreCalled(LoadedExtension extension) {
      extension.web().serve("/", "<title>Window</title>");
      Page page = extension.openTab(extension.web().url("www.shop.test", "/"));

      Wait.untilEquals("CONTENT_SCRIPT, refused", () -> page.textContent("body"));
      assertThat(
              page.evaluate(
                  """
                  id => Promise.all(['whoAmI', 'spill'].map(async method => {
                    const reply = await chrome.runtime.sendMessage(
                        id, {samovar: 1, service: 'TeaShop', method});
                    return reply.result ?? reply.error.code;
                  }))""",
                  extension.id()))
          .isEqualTo(List.of("WEB_PAGE", "refused"));
      Object tab = extension.evaluate("(await chrome.tabs.query({active: true}))[0].id");
      assertThat(new Wire(extension).call("TeaShop", "askTab", "tabId", tab).asList())
          .map(JsonValue::asString)
          .containsExactly("Window", "Window");
    }

    @Test
    void theWorkerCallsTheOffscreenDocument(LoadedExtension extension) {
      assertThat(new Wire(extension).call("TeaShop", "askOffscreen").asString())
          .isEqualTo("kitchen");
    }

    @Test
    void eachRecordedCallGetsTheReplyThatTheReleaseGave(LoadedExtension extension) {
      extension.console().allowErrors("Spilt");
      assertThat(Released.recorded("calls").asList())
          .isNotEmpty()
          .allSatisfy(
              call -> assertSays(new Wire(extension).send(call.get("sent")), call.get("received")));
    }

    @Test
    void eachRecordedConversationOnAPortGoesAsItDid(LoadedExtension extension) {
      assertThat(Released.recorded("ports").asList())
          .isNotEmpty()
          .allSatisfy(
              port ->
                  assertThat(new Wire(extension).converse(port.get("sent")).asList())
                      .zipSatisfy(port.get("received").asList(), Behaviour::assertSays));
    }

    @Test
    void aTopicIsHeardAndPublishedInTheReleasedFormat(LoadedExtension extension) {
      JsonValue heard =
          new Wire(extension)
              .json(
                  """
                  order => new Promise(resolve => {
                    chrome.runtime.onMessage.addListener(message => { resolve(message); });
                    chrome.runtime.sendMessage(order);
                  })""",
                  JsonValue.parse("{\"samovar\": 1, \"topic\": \"orders\", \"value\": 2}"));

      assertSays(
          heard,
          JsonValue.parse("{\"samovar\": 1, \"topic\": \"news\", \"value\": \"Ordered 2\"}"));
    }

    /** The format lets a message and its error gain fields, since readers ignore unknown ones. */
    private static void assertSays(JsonValue today, JsonValue released) {
      for (String field : released.keys()) {
        assertThat(today.has(field)).as("%s has %s", today, field).isTrue();
        if (field.equals("error")) {
          assertSays(today.get(field), released.get(field));
        } else {
          assertThat(today.get(field)).as(field).isEqualTo(released.get(field));
        }
      }
    }
  }
}
