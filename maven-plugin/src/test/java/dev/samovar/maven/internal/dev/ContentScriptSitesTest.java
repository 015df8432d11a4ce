package dev.samovar.maven.internal.dev;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentScriptSitesTest {
  @ParameterizedTest
  @CsvSource({
    "<all_urls>, http://a.test/, true",
    "<all_urls>, chrome://settings/, false",
    "*://*/*, https://a.test:8443/b?c, true",
    "https://*/*, http://a.test/, false",
    "https://*.a.test/*, https://a.test/, true",
    "https://*.a.test/*, https://b.c.a.test/d, true",
    "https://*.a.test/*, https://ba.test/, false",
    "https://a.test/news, https://a.test/news#top, true",
    "https://a.test/c++/*, https://a.test/c++/intro, true",
    "https://a.test/news/*, https://a.test/sport/, false",
    "http://localhost:8080/*, http://localhost:9090/, false",
    "http://localhost:*/*, http://localhost:9090/, true",
    "file:///notes/*, file:///notes/a.html, true"
  })
  void matchesAsChromeDoes(String pattern, String url, boolean matches) {
    String manifest = "{\"content_scripts\": [{\"matches\": [\"" + pattern + "\"]}]}";
    assertThat(new ContentScriptSites(manifest).contains(url)).isEqualTo(matches);
  }
}
