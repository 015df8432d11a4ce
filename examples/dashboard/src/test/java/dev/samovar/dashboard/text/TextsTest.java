package dev.samovar.dashboard.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.dashboard.model.Tags;
import org.junit.jupiter.api.Test;

class TextsTest {
  @Test
  void lineCollapsesWhiteSpaceAndMarksACut() {
    assertThat(Texts.line(" \uFEFFa \n\t b\u00A0c ", 5)).isEqualTo("a b c");
    assertThat(Texts.line("abcdef", 5)).isEqualTo("abcd…");
  }

  @Test
  void neverLeavesHalfASurrogatePair() {
    assertThat(Texts.clip("abc😀def", 5)).isEqualTo("abc…");
    assertThat(Texts.line("abcd😀", 5)).isEqualTo("abcd…");
    assertThat(Texts.clip("a\uD83Db", 5)).isEqualTo("a\uFFFDb");
  }

  @Test
  void termsMeetAcrossEndingsCaseAndAccents() {
    assertThat(Terms.of("The cache, Caches; cached & CACHING 2026"))
        .hasSize(4)
        .containsOnly("cach");
    assertThat(Terms.of("Canción")).isEqualTo(Terms.of("cancion"));
  }

  @Test
  void tagsLoseHashesBlanksAndRepeats() {
    assertThat(Tags.parse("#rust, Rust,, to  read ,#")).containsExactly("rust", "to read");
  }
}
