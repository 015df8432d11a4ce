package dev.samovar.dashboard.save;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.dashboard.model.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedLinksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://a.test/1\nhttps://b.test/2",
        "\uFEFFhttps://a.test/1\r\n\r\n  https://b.test/2\u00A0\r\n",
        "https://a.test/1\rhttps://b.test/2",
        "https://a.test/1 https://b.test/2",
        "https://a.test/1,https://b.test/2",
        "https://a.test/1;\thttps://b.test/2.",
        "\"https://a.test/1\",\n'https://b.test/2'",
        "“https://a.test/1”\n«https://b.test/2»",
        "- a.test/1\n• b.test/2",
        "1. https://a.test/1\n2) <https://b.test/2>",
        "[https://a.test/1](https://a.test/1)\n---\nhttps://b.test/2"
      })
  void readsListsAsPeoplePasteThem(String text) {
    PastedLinks pasted = PastedLinks.parse(text);

    assertThat(pasted.links())
        .containsExactly(Link.of("", "https://a.test/1"), Link.of("", "https://b.test/2"));
    assertThat(pasted.unread()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "* [Map (Java SE)](https://a.test/Map_(type)) => Map (Java SE) => https://a.test/Map_(type)",
        "Notes - https://a.test/?q=1,2                => Notes         => https://a.test/?q=1,2",
        "https://a.test/x | A title                   => A title       => https://a.test/x"
      })
  void wordsBesideAnAddressAreItsTitle(String line, String title, String url) {
    assertThat(PastedLinks.parse(line).links()).containsExactly(new Link(title, url));
  }

  @Test
  void namesTheLinesWithoutAWebAddress() {
    assertThat(PastedLinks.parse("see notes.txt\nhttps://a.test\njavascript:alert(1)").unread())
        .containsExactly("see notes.txt", "javascript:alert(1)");
  }

  @Test
  void readsBackTheLineOfATab() {
    Link link = new Link("Why? A title", "https://a.test/ends.with)...");

    assertThat(PastedLinks.parse(PastedLinks.line(link)).links()).containsExactly(link);
  }
}
