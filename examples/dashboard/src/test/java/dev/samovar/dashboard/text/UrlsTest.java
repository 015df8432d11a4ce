package dev.samovar.dashboard.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlsTest {
  @ParameterizedTest
  @CsvSource({
    "https://example.com/a,             http://WWW.Example.com/a/",
    "https://example.com/a,             https://example.com:443/a#section",
    "https://example.com/a,             https://example.com/a?utm_source=x&fbclid=y&UTM_Medium=z",
    "https://example.com/?a=1&b=2,      https://example.com?b=2&gclid=3&a=1",
    "https://youtube.com/watch?v=1,     https://www.youtube.com/watch?v=1&si=2"
  })
  void addressesOfOnePage(String one, String other) {
    assertThat(Urls.identity(other)).isEqualTo(Urls.identity(one));
  }

  @ParameterizedTest
  @CsvSource({
    "https://example.com/a,             https://example.com/A",
    "https://example.com/?id=1,         https://example.com/?id=2",
    "https://example.com/?ref=main,     https://example.com/?ref=next",
    "https://example.com/#/inbox,       https://example.com/#/sent",
    "http://localhost:3000/,            http://localhost:8080/"
  })
  void addressesOfTwoPages(String one, String other) {
    assertThat(Urls.identity(other)).isNotEqualTo(Urls.identity(one));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "javascript:alert(1)",
        "JaVaScRiPt://example.com/%0Aalert(1)",
        "data:text/html,a.bc",
        "file:///etc/hosts",
        "chrome://settings",
        "https://",
        "https://:80",
        "https://a b.com",
        "mailto:me@example.com",
        "just words",
        "1.5"
      })
  void neverBecomesALink(String text) {
    assertThat(Urls.isWeb(text)).isFalse();
    assertThat(Urls.fromTyped(text)).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "example.com/a,          https://example.com/a",
    "' HTTP://example.com ', HTTP://example.com",
    "localhost:3000,         http://localhost:3000",
    "münchen.de,             https://münchen.de"
  })
  void completesWhatWasTyped(String typed, String url) {
    assertThat(Urls.fromTyped(typed)).isEqualTo(url);
  }
}
