package dev.samovar.dashboard.transfer;

import static dev.samovar.dashboard.transfer.Imports.links;
import static dev.samovar.dashboard.transfer.Imports.read;
import static dev.samovar.dashboard.transfer.Imports.refusal;
import static dev.samovar.dashboard.transfer.Imports.remarks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.dashboard.model.Resource;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.TestClock;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@InMemoryExtension
class CsvImportTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "title,url,project\n\"Tea, \"\"hot\"\"\",https://tea.test/a,Café\n",
        "title,url,project\r\n\"Tea, \"\"hot\"\"\",https://tea.test/a,Café",
        "title,url,project\r\"Tea, \"\"hot\"\"\",https://tea.test/a,Café\r",
        "Title;URL;Project\nTea, \"hot\";https://tea.test/a;Café\n",
        "sep=;\nTitle;URL;Project;\nTea, \"hot\";https://tea.test/a;Café;\n;;;\n",
        "Page_Title\tLink (required)\tFOLDER*\nTea, \"hot\"\ttea.test/a\tCafé\n",
        "Proyecto|Título|Dirección\nCafé|Tea, \"hot\"|https://tea.test/a\n",
        "Links\n[Draft] by me,,\n\ntitle,url,project\n\n\"Tea, \"\"hot\"\"\",https://tea.test/a,Café",
        "[Draft]\n title , url , project\n \"Tea, \"\"hot\"\"\" , https://tea.test/a\u00a0, Café",
        ",title,url,project\n,\"Tea,\n\"\"hot\"\"\",https://tea.test/a,Café\n,title,url,project\n"
      })
  void readsTheSameTableHoweverItIsSaved(String table) throws Exception {
    Reading reading = read(table);

    assertThat(links(reading)).containsExactly("Café | Tea, \"hot\" | https://tea.test/a | []");
    assertThat(reading.remarks()).isEmpty();
  }

  @Test
  void readsEveryColumnAndJoinsProjectsThatDifferInCase() throws Exception {
    Reading reading =
        read(
            """
            url,project,purpose,rating,tags,note,saved
            a.test,Boat,Knots,4,"rope, #sail, Rope","One
            two",2026-03-25
            b.test,boat,,,rope|tar
            """);

    assertThat(links(reading))
        .containsExactly(
            "Boat | a.test | https://a.test | [rope, sail]",
            "Boat | b.test | https://b.test | [rope, tar]");
    Resource first = reading.snapshot().resources().get(0);
    assertThat(List.of(first.purpose(), first.rating(), first.note(), first.savedAt()))
        .containsExactly("Knots", 4, "One\ntwo", 1_774_396_800_000L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "URL\n"})
  void readsASingleColumnWhoseAddressesHoldCommasAndSpaces(String header) throws Exception {
    Reading reading = read(header + "https://a.test/\nhttps://b.test/@1,2;3/My file.pdf\n");

    assertThat(reading.snapshot().resources())
        .extracting(Resource::url)
        .containsExactly("https://a.test/", "https://b.test/@1,2;3/My%20file.pdf");
  }

  @Test
  void remarksOnAllThatItLeavesOutOrShortens(TestClock clock) throws Exception {
    Reading reading =
        read(
            """
            title,url,rating,saved,Owner,link
            "Two
            lines", JavaScript:alert(1)
            Total,
            %s,a.test,9,someday
            B,b.test,,01/02/2026
            """
                .formatted("x".repeat(301)));

    assertThat(remarks(reading))
        .containsExactly(
            "UNKNOWN_COLUMN 1 Owner",
            "UNKNOWN_COLUMN 1 link",
            "NOT_A_WEB_ADDRESS 2 JavaScript:alert(1)",
            "NOT_A_WEB_ADDRESS 4 Total",
            "SHORTENED 5 " + "x".repeat(79) + "…",
            "UNREADABLE_DATE 5 someday",
            "UNREADABLE_RATING 5 9",
            "AMBIGUOUS_DATE 6 01/02/2026");
    assertThat(reading.snapshot().resources())
        .extracting(Resource::savedAt)
        .containsOnly(clock.now().toEpochMilli());
  }

  @ParameterizedTest
  @ValueSource(strings = {"4", " 4 ", "4.0", "4,00", "4 / 5", "★★★★☆"})
  void readsRatings(String rating) throws Exception {
    Reading reading = read("url;rating\na.test;" + rating);

    assertThat(reading.snapshot().resources().get(0).rating()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2026-03-25T14:30:05.250Z      | 2026-03-25T14:30:05.250Z
          2026-03-25T16:30:05+02:00     | 2026-03-25T14:30:05Z
          2026-03-25 09:00:05 -0530     | 2026-03-25T14:30:05Z
          2026/3/25 14:30 UTC           | 2026-03-25T14:30:00Z
          3/25/26 2:30 PM               | 2026-03-25T14:30:00Z
          25/03/2026 12:05 a.m.         | 2026-03-25T00:05:00Z
          01.02.2026                    | 2026-02-01T00:00:00Z
          Wed, 25 Mar 2026 14:30:05 GMT | 2026-03-25T14:30:05Z
          March 25, 2026                | 2026-03-25T00:00:00Z
          martes, 7 de abril de 2026    | 2026-04-07T00:00:00Z
          29-Feb-24                     | 2024-02-29T00:00:00Z
          20260325                      | 2026-03-25T00:00:00Z
          46106,5                       | 2026-03-25T12:00:00Z
          1774449005                    | 2026-03-25T14:30:05Z
          1774449005250                 | 2026-03-25T14:30:05.250Z
          """)
  void readsDates(String written, Instant meant) {
    assertThat(new Dates().read(written)).isEqualTo((double) meant.toEpochMilli());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-02-29",
        "2026-13-01",
        "2026",
        "1969-12-31",
        "2026-03-25 25:00",
        "2026-03-25 9:00 PST"
      })
  void takesNoImpossibleOrUnclearDate(String written) {
    assertThat(new Dates().read(written)).isEqualTo(Dates.UNREADABLE);
  }

  @ParameterizedTest
  @CsvSource({"25/03/2026, 2026-02-01T00:00:00Z", "03/25/2026, 2026-01-02T00:00:00Z"})
  void learnsTheOrderOfDayAndMonthFromOtherRows(String other, Instant meant) throws Exception {
    Reading reading = read("url,date\na.test,01/02/2026\nb.test," + other);

    assertThat(reading.snapshot().resources().get(0).savedAt()).isEqualTo(meant.toEpochMilli());
  }

  @Test
  void namesTheLineOfAFaultThatWouldShiftCells() {
    assertThat(refusal("title,url\nA,a.test\nTea, hot,b.test\n")).isEqualTo("TOO_MANY_CELLS 3");
    assertThat(refusal("title,url\nA,a.test\n\"B,b.test\n")).isEqualTo("UNCLOSED_QUOTE 3");
    assertThat(refusal("title,url\n\"A,a.test\n\"B\",b.test\n")).isEqualTo("UNCLOSED_QUOTE 2");
  }

  @Test
  void refusesATableWithNoAddressColumn() {
    assertThat(refusal("A,https://a.test/\n")).isEqualTo("NO_ADDRESS_COLUMN");
    assertThat(refusal("https://a.test/,A\n")).isEqualTo("NO_ADDRESS_COLUMN");
  }

  @Test
  void takesTheMostLinksAndNotOneMore() throws Exception {
    String most = "url\n" + "a.test\n".repeat(Importer.MAX_LINKS);

    assertThat(read(most).snapshot().resources()).hasSize(Importer.MAX_LINKS);
    assertThat(refusal(most + "b.test\n")).isEqualTo("TOO_MANY_LINKS 50000");
  }
}
