package dev.samovar.dashboard.transfer;

import static dev.samovar.dashboard.transfer.Imports.links;
import static dev.samovar.dashboard.transfer.Imports.read;
import static dev.samovar.dashboard.transfer.Imports.refusal;
import static dev.samovar.dashboard.transfer.Imports.remarks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.testkit.InMemoryExtension;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@InMemoryExtension
class BookmarkImportTest {
  static final String DOCTYPE = "<!DOCTYPE NETSCAPE-Bookmark-file-1>\n";

  static final String CHROME =
      DOCTYPE
          + """
          <!-- Written by a browser; <A HREF="https://comment.test/">not a link</A> -->
          <META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=UTF-8">
          <TITLE>Bookmarks</TITLE>
          <H1>Bookmarks</H1>
          <DL><p>
              <DT><H3 ADD_DATE="1700000000" PERSONAL_TOOLBAR_FOLDER="true">Lesezeichenleiste</H3>
              <DL><p>
                  <DT><A HREF="https://news.test/" ADD_DATE="1700000100" ICON="data:image/png;base64,AAAA">News</A>
                  <DT><H3 ADD_DATE="1700000000">Café finder</H3>
                  <DL><p>
                      <DT><H3>Maps, tiles</H3>
                      <DL><p>
                          <DT><A HREF="https://maps.test/?a=1&copy=2">Tiles &amp; &lt;layers&gt; &#39;26</A>
                      </DL><p>
                      <DT><A HREF="https://beans.test/">Beans</A>
                  </DL><p>
                  <DT><A HREF="javascript:if(a>b)alert(%22x%22)">Bookmarklet</A>
              </DL><p>
              <DT><A HREF="https://other.test/"></A>
          </DL><p>
          """;

  @Test
  void readsChromesFile() throws Exception {
    Reading reading = read(CHROME);

    assertThat(links(reading))
        .containsExactly(
            "inbox | News | https://news.test/ | []",
            "Café finder | Tiles & <layers> '26 | https://maps.test/?a=1&copy=2 | [Maps tiles]",
            "Café finder | Beans | https://beans.test/ | []",
            "inbox | other.test | https://other.test/ | []");
    assertThat(reading.snapshot().resources().get(0).savedAt()).isEqualTo(1_700_000_100_000L);
    assertThat(remarks(reading))
        .containsExactly("NOT_A_WEB_ADDRESS 18 javascript:if(a>b)alert(%22x%22)");
  }

  @Test
  void readsFirefoxsTagsAndDescriptions() throws Exception {
    Reading reading =
        read(
            DOCTYPE
                + """
                <meta http-equiv="Content-Security-Policy"
                      content="default-src 'self'; script-src 'none'"></meta>
                <H1>Bookmarks Menu</H1>
                <DL><p>
                    <DT><A HREF="place:sort=8&amp;maxResults=10">Most visited</A>
                    <HR>    <DT><H3 UNFILED_BOOKMARKS_FOLDER="true">Weitere Lesezeichen</H3>
                    <DL><p>
                        <DT><H3>Synth</H3>
                        <DD>A pocket synthesiser
                        <DL><p>
                            <DT><A HREF="https://dsp.test/?a=1&amp;b=2" ADD_DATE="1700000000123456"
                                   SHORTCUTURL="d" TAGS="audio,maths">Filters &#x1F3B9; &eacute;</A>
                            <DD>First line
                second line
                        </DL><p>
                    </DL><p>
                </DL>
                """);

    assertThat(links(reading))
        .containsExactly("Synth | Filters 🎹 é | https://dsp.test/?a=1&b=2 | [audio, maths]");
    Resource resource = reading.snapshot().resources().get(0);
    assertThat(resource.note()).isEqualTo("First line\nsecond line");
    assertThat(resource.savedAt()).isEqualTo(1_700_000_000_123L);
    assertThat(reading.snapshot().projects().get(0).description())
        .isEqualTo("A pocket synthesiser");
    assertThat(remarks(reading)).containsExactly("NOT_A_WEB_ADDRESS 6 place:sort=8&maxResults=10");
  }

  @Test
  void readsSafarisFileWhichHasNoOuterList() throws Exception {
    Reading reading =
        read(
            DOCTYPE
                + """
                \t<HTML>
                \t<Title>Bookmarks</Title>
                \t<DT><H3 FOLDED>Favorites</H3>
                \t<DL><p>
                \t\t<DT><A HREF="https://a.test/">A</A>
                \t\t<DT><H3 FOLDED>Garden</H3>
                \t\t<DL><p>
                \t\t\t<DT><A HREF="https://b.test/">B</A>
                \t\t</DL><p>
                \t</DL><p>
                \t<DT><H3 FOLDED>Boat</H3>
                \t<DL><p>
                \t\t<DT><A HREF="https://c.test/">C</A>
                \t</DL><p>
                \t<DT><H3 FOLDED id="com.apple.ReadingList">Leseliste</H3>
                \t<DL><p>
                \t\t<DT><A HREF="https://d.test/">D</A>
                \t</DL><p>
                </HTML>
                """);

    assertThat(links(reading))
        .containsExactly(
            "inbox | A | https://a.test/ | []",
            "Garden | B | https://b.test/ | []",
            "Boat | C | https://c.test/ | []",
            "inbox | D | https://d.test/ | []");
  }

  @Test
  void readsAFileThatAnEditorRewrote() throws Exception {
    String html =
        "<!doctype netscape-bookmark-file-1><dl><dt><h3>Boat</h3><dl>"
            + "<dt><a href = 'https://a.test/'>1 < 2 <b>bold</b></a></dt>"
            + "<dt><a href=https://b.test/>B</dl></dl>";

    assertThat(links(read(html)))
        .containsExactly(
            "Boat | 1 < 2 bold | https://a.test/ | []", "Boat | B | https://b.test/ | []");
  }

  @Test
  void refusesAFileThatBreaksOffAnywhereInsideItsList() {
    for (int end = CHROME.indexOf("<DL>") + 4; end < CHROME.lastIndexOf("</DL"); end++) {
      assertThat(refusal(CHROME.substring(0, end))).startsWith("CUT_SHORT");
    }
    assertThat(refusal(DOCTYPE + "<DL><p>\n<DT><A HREF=\"https://a.te")).isEqualTo("CUT_SHORT 3");
  }

  @Test
  void refusesAnOrdinaryWebPage() {
    assertThat(refusal("<!doctype html><a href='https://a.test/'>A</a>"))
        .isEqualTo("NOT_BOOKMARKS");
  }

  @Test
  void refusesMoreFoldersThanThereMayBeProjects() {
    String folders =
        IntStream.rangeClosed(0, Limits.PROJECTS)
            .mapToObj(i -> "<H3>F" + i + "</H3><DL><A HREF='https://a.test/" + i + "'>A</A></DL>")
            .collect(Collectors.joining());

    assertThat(refusal(DOCTYPE + folders)).isEqualTo("TOO_MANY_PROJECTS 200");
  }

  @Test
  void takesFoldersNestedVeryDeeply() throws Exception {
    String open =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "<H3>F" + i + "</H3><DL>")
            .collect(Collectors.joining());

    Reading reading =
        read(DOCTYPE + open + "<A HREF='https://a.test/'>A</A>" + "</DL>".repeat(20_000));

    assertThat(reading.snapshot().resources().get(0).tags()).hasSize(Limits.TAGS);
    assertThat(remarks(reading)).containsExactly("TOO_MANY_TAGS 2 F21");
  }
}
