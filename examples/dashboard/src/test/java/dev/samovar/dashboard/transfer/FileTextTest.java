package dev.samovar.dashboard.transfer;

import static dev.samovar.dashboard.transfer.Imports.links;
import static dev.samovar.dashboard.transfer.Imports.read;
import static dev.samovar.dashboard.transfer.Imports.refusal;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.testkit.InMemoryExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@InMemoryExtension
class FileTextTest {
  private static final String TABLE = "title,url\r\nЧай,https://tea.test/\r\n";
  private static final String LINK = "inbox | Чай | https://tea.test/ | []";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithAndWithoutAMark(String encoding) throws Exception {
    for (String mark : new String[] {"", "\uFEFF", "\uFEFF\uFEFF"}) {
      Reading reading = read((mark + TABLE + "\032").getBytes(encoding), null);

      assertThat(links(reading)).containsExactly(LINK);
      assertThat(reading.assumedEncoding()).isNull();
    }
  }

  @Test
  void saysWhatItAssumesOfALegacyFileAndTakesAnotherChoice() throws Exception {
    byte[] bytes = TABLE.getBytes("windows-1251");

    assertThat(read(bytes, null).assumedEncoding()).isEqualTo("windows-1252");
    assertThat(links(read(bytes, "windows-1251"))).containsExactly(LINK);
  }

  @Test
  void oneStrayByteSpoilsOnlyItself() throws Exception {
    byte[] bytes = TABLE.replace("Чай", "Чай ?").getBytes(UTF_8);
    bytes[new String(bytes, ISO_8859_1).indexOf('?')] = (byte) 0xE9;

    Reading reading = read(bytes, null);

    assertThat(links(reading)).containsExactly(LINK.replace("Чай", "Чай \uFFFD"));
    assertThat(reading.assumedEncoding()).isEqualTo("UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"KOI8-R", "UTF-8"})
  void believesADeclaredCharsetUnlessTheBytesAreUtf8(String actual) throws Exception {
    String html =
        BookmarkImportTest.DOCTYPE
            + "<META CONTENT=\"text/html; charset=KOI8-R\"><A HREF=\"https://tea.test/\">Чай</A>";

    Reading reading = read(html.getBytes(actual), null);

    assertThat(links(reading)).containsExactly(LINK);
    assertThat(reading.assumedEncoding()).isNull();
  }

  @Test
  void namesWhatAnUnreadableFileIs() throws Exception {
    assertThat(refusal("")).isEqualTo("EMPTY");
    assertThat(refusal("\uFEFF \r\n")).isEqualTo("EMPTY");
    assertThat(refusal("PK\3\4\24\0")).isEqualTo("ARCHIVE");
    assertThat(refusal("%PDF-1.7")).isEqualTo("NOT_TEXT");
    assertThat(refusal("SQLite format 3\0\20\0\1\1")).isEqualTo("NOT_TEXT");
    assertThat(refusal("\357\273\277url\n\351".getBytes(ISO_8859_1)))
        .isEqualTo("WRONG_ENCODING UTF-8");
    assertThat(refusal(("\uFEFF" + TABLE).getBytes("UTF-32LE"))).isEqualTo("WRONG_ENCODING UTF-32");
    assertThat(refusal(new byte[30 * 1024 * 1024 + 1])).isEqualTo("TOO_LARGE 30");
  }
}
