package dev.samovar.dashboard.transfer;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.samovar.dashboard.Workbench.button;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.samovar.dashboard.Samples;
import dev.samovar.dashboard.Workbench;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@BrowserTest(sharedBrowser = true)
class TransferIT {
  private LoadedExtension extension;
  private Workbench workbench;
  private Locator section;

  @BeforeEach
  void start(LoadedExtension loaded) {
    extension = loaded;
    workbench = Workbench.fresh(extension);
    section = workbench.options("transfer");
  }

  @Test
  void bookmarksArePreviewedThenImportedOnce() {
    Page dashboard = workbench.open("all");
    section.page().bringToFront();
    choose(BookmarkImportTest.CHROME.getBytes(UTF_8));

    assertThat(section).containsText("New resources: 4. New projects: 1. Repeats left out: 0.");
    assertThat(section.locator(".import-rows")).containsText("Tiles & <layers> '26");
    section.getByText("Left out: not an http or https address").click();
    assertThat(section.getByText("Line 18: javascript:")).isVisible();
    Workbench.assertAccessible(section.page(), "options-import");
    assertThat(workbench.library().resources()).isEmpty();

    button(section, "Import").click();
    assertThat(section).containsText("Imported. New resources: 4.");
    assertThat(dashboard.locator("main")).containsText("Tiles & <layers> '26");
    assertThat(dashboard.locator("[href^=javascript]")).hasCount(0);

    choose(("\uFEFF" + BookmarkImportTest.CHROME).getBytes(UTF_16LE));
    assertThat(section).containsText("New resources: 0. New projects: 0. Repeats left out: 4.");
    assertThat(button(section, "Import")).isDisabled();
  }

  @Test
  void theEncodingOfALegacyTableCanBeChosen() throws IOException {
    choose("Links\r\n\r\nName;Link;Stars\r\nЧай;tea.test;4,0\r\n".getBytes("windows-1251"));
    assertThat(section.locator(".import-rows")).containsText("×àé");

    section.getByLabel("Text encoding").selectOption("windows-1251");
    assertThat(section.locator(".import-rows")).containsText("Чай");
    button(section, "Import").click();

    Resource imported = workbench.awaitFiled(1).get(0);
    assertThat(imported.title() + imported.rating()).isEqualTo("Чай4");
  }

  @Test
  void exportsHoldNoKeyAndABackupRestoresEverything() throws Exception {
    choose(Files.readAllBytes(ExportTest.BACKUP));
    button(section, "Import").click();
    workbench.awaitFiled(2);
    Snapshot before = workbench.library();
    extension.localStore().set("ai.service", Map.of("key", "sk-secret"));

    String backup = export("Backup (JSON)", ".json");
    assertThat(backup).doesNotContain("sk-secret");
    assertThat(export("Table (CSV)", ".csv")).isEqualTo(CsvWriter.write(before));
    assertThat(export("Bookmarks (HTML)", ".html")).isEqualTo(BookmarkWriter.write(before));

    extension.localStore().clear();
    choose(backup.getBytes(UTF_8));
    button(section, "Import").click();
    workbench.awaitFiled(2);
    assertThat(workbench.library()).isEqualTo(before);
  }

  @Test
  void aFileThatIsRefusedOrDoesNotFitChangesNothing(@TempDir Path folder) throws IOException {
    workbench.seed(Samples.libraryOf(2));
    extension.evaluate(
        """
        chrome.storage.local.set({filler: 'x'.repeat(
            chrome.storage.local.QUOTA_BYTES - await chrome.storage.local.getBytesInUse() - 5000)})
        """);
    Object before = usage();

    choose("title,url\nA,a.test\nTea, hot,b.test\n".getBytes(UTF_8));
    assertThat(section).containsText("Line 3 has more cells than the header.");

    Path huge = folder.resolve("huge.html");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(31 << 20);
    }
    section.locator("[type=file]").setInputFiles(huge);
    assertThat(section).containsText("The file is larger than 30 MB.");

    choose(table(100));
    button(section, "Import").click();
    assertThat(section.locator(".status.error")).containsText("full");
    assertThat(usage()).isEqualTo(before);
  }

  @Test
  void tenThousandLinksGoInAndComeOut() throws IOException {
    section.page().setDefaultTimeout(120_000);
    choose(table(10_000));
    button(section, "Import").click();
    section.getByText("Imported. New resources: 10,000. New projects: 10.").waitFor();

    assertThat(export("Table (CSV)", ".csv").lines()).hasSize(10_001);
  }

  private static byte[] table(int links) {
    return IntStream.range(0, links)
        .mapToObj(n -> "Page %d,https://a.test/%d,Project %d\n".formatted(n, n, n % 10))
        .collect(Collectors.joining("", "title,url,project\n", ""))
        .getBytes(UTF_8);
  }

  private Object usage() {
    return extension.evaluate(
        "[await chrome.storage.local.getBytesInUse(), await chrome.storage.local.getKeys()]");
  }

  private void choose(byte[] content) {
    section.locator("[type=file]").setInputFiles(new FilePayload("links", "text/plain", content));
  }

  private String export(String kind, String suffix) throws IOException {
    Download download = section.page().waitForDownload(() -> button(section, kind).click());
    assertThat(download.suggestedFilename()).startsWith("workbench-20").endsWith(suffix);
    try (InputStream content = download.createReadStream()) {
      return new String(content.readAllBytes(), UTF_8);
    }
  }
}
