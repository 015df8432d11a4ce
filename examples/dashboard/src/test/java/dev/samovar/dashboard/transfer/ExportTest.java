package dev.samovar.dashboard.transfer;

import static dev.samovar.dashboard.transfer.Imports.links;
import static dev.samovar.dashboard.transfer.Imports.read;
import static dev.samovar.dashboard.transfer.Imports.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.testkit.InMemoryExtension;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@InMemoryExtension
class ExportTest {
  /** Backups of this format are in users' hands, so the file never changes. */
  static final Path BACKUP = Path.of("src/test/resources/transfer/backup-1.json");

  private String backup;
  private Reading original;

  @BeforeEach
  void readBackup() throws Exception {
    backup = Files.readString(BACKUP);
    original = read(backup);
  }

  @Test
  void aBackupOfFormat1ComesBackWhole() throws Exception {
    String written = Backup.write(original.snapshot());

    assertThat(JsonValue.parse(written)).isEqualTo(JsonValue.parse(backup));
    assertThat(read(written).snapshot()).isEqualTo(original.snapshot());
  }

  @Test
  void aTableComesBackWithEveryColumn() throws Exception {
    Reading again = read(CsvWriter.write(original.snapshot()));

    assertThat(links(again)).isEqualTo(links(original));
    assertThat(again.remarks()).isEmpty();
    assertThat(again.snapshot().resources())
        .usingRecursiveFieldByFieldElementComparatorOnFields("purpose", "rating", "note", "savedAt")
        .isEqualTo(original.snapshot().resources());
  }

  @Test
  void aTableHoldsNoFormula() {
    assertThat(CsvWriter.write(original.snapshot()))
        .startsWith("\uFEFF\"title\",\"url\",\"project\",\"purpose\",\"rating\",\"tags\",\"note\"")
        .contains("\r\n\"'=HYPERLINK(\"\"", ",\"'+1 for the bowline\",", ",\"''-quoted\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1", "+1", "-1", "@a", "\t=1", "\r\n =1", "＝1", "'=1", "''@a"})
  void theGuardAgainstFormulasCanBeUndone(String text) {
    assertThat(Formulas.guard(text)).isEqualTo("'" + text);
    assertThat(Formulas.unguard(Formulas.guard(text))).isEqualTo(text);
  }

  @Test
  void anOrdinaryApostropheIsNoGuard() {
    assertThat(Formulas.unguard(Formulas.guard("'Tis"))).isEqualTo("'Tis");
  }

  @Test
  void bookmarksComeBackWithTheirTextAsText() throws Exception {
    String html = BookmarkWriter.write(original.snapshot());
    Reading again = read(html);

    assertThat(html).doesNotContain("<b>", "<small>");
    assertThat(links(again)).isEqualTo(links(original));
    assertThat(again.snapshot().resources())
        .extracting(Resource::note)
        .containsExactly("'-quoted\n</DL>, \"two\"", "");
    assertThat(again.snapshot().projects().get(0).description()).isEqualTo("A <small> dinghy");
  }

  @Test
  void datesAreWrittenAndReadAsTheJdkDoes() {
    new Random(1)
        .longs(10_000, 0, Instant.parse("2400-12-31T00:00:00Z").toEpochMilli())
        .forEach(
            millis -> {
              assertThat(Instant.parse(Dates.write(millis)).toEpochMilli()).isEqualTo(millis);
              assertThat(new Dates().read("" + Instant.ofEpochMilli(millis)))
                  .isEqualTo((double) millis);
            });
  }

  @Test
  void namesWhatIsWrongWithABackup() {
    assertThat(refusal(backup.substring(0, 300))).startsWith("BROKEN_JSON");
    assertThat(refusal("// Mine\n" + backup)).startsWith("BROKEN_JSON");
    assertThat(refusal("// Mine\n{\n\"links\": [\n]}")).isEqualTo("NO_ADDRESS_COLUMN");
    assertThat(refusal("{\"roots\": {}}")).isEqualTo("FOREIGN_JSON");
    assertThat(refusal("[\n  {\"url\": \"https://a.test/\"}\n]")).isEqualTo("FOREIGN_JSON");
    assertThat(refusal(backup.replace("\"version\": 1", "\"version\": 2")))
        .isEqualTo("NEWER_BACKUP 2");
    assertThat(refusal(backup.replace("\"rating\": 5", "\"rating\": 6")))
        .startsWith("DAMAGED_BACKUP resources[0].rating: ");
    assertThat(refusal(backup.replace("https://plans.test/", "javascript:alert(1)")))
        .startsWith("DAMAGED_BACKUP projects[0].links[0]: url must be an http or https address");
  }
}
