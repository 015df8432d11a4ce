package dev.samovar.tests.messaging;

import static dev.samovar.tests.messaging.Messages.publication;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.messaging.Topic;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.messaging.InMemoryMessaging;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which web pages a pattern lets in. */
@InMemoryExtension
class OriginsTest {
  @ParameterizedTest
  @CsvSource({
    "https://example.com, https://example.com, true",
    "https://example.com, http://example.com, false",
    "https://example.com, https://example.com:8443, false",
    "https://example.com, https://www.example.com, false",
    "https://example.com, https://example.com.shop.test, false",
    "https://*.example.com, https://example.com, true",
    "https://*.example.com, https://a.b.example.com, true",
    "https://*.example.com, https://notexample.com, false",
    "http://localhost:*, http://localhost, true",
    "http://localhost:*, http://localhost:5173, true",
    "http://localhost:5173, http://localhost:51730, false"
  })
  void aPatternMatchesWholeLabelsAndPorts(
      String pattern, String origin, boolean heard, InMemoryMessaging messaging) {
    List<Note> notes = new ArrayList<>();
    Topic.of("door", NoteCodec.INSTANCE).fromOrigins(pattern).subscribe(notes::add);
    messaging.sendFromWebPage(origin + "/", publication("door", "tea"));
    assertThat(notes).hasSize(heard ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*",
        "",
        "example.com",
        "https://*",
        "https://example.com/",
        "https://Example.com",
        "http://a:80"
      })
  void whatIsNoOriginIsRefusedWhereItIsWritten(String pattern) {
    assertThatThrownBy(() -> Topics.PRIVATE.fromOrigins(pattern))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Write one like https://example.com");
  }
}
