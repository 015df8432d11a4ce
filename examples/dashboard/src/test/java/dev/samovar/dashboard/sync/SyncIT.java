package dev.samovar.dashboard.sync;

import static dev.samovar.dashboard.Samples.DATABASE;
import static dev.samovar.dashboard.Workbench.assertAccessible;
import static dev.samovar.dashboard.Workbench.button;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.Samples;
import dev.samovar.dashboard.Workbench;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.model.Todo;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Sync in real Chromium, with Google's Auth emulator and the Firestore double. */
@BrowserTest(sharedBrowser = true)
class SyncIT {
  private static final String ORIGINS = "(await chrome.permissions.getAll()).origins";

  private final FirestoreDouble firestore = new FirestoreDouble();
  private final String email = AuthEmulator.newEmail();
  private LoadedExtension extension;
  private Profile laptop;

  @BeforeAll
  static void startEmulator() {
    AuthEmulator.origin();
  }

  @BeforeEach
  void setUp(LoadedExtension loaded) {
    extension = loaded;
    laptop = new Profile(extension, firestore).setUp();
  }

  @AfterEach
  void googlesParserTookEveryRequest() {
    // A worker that is still syncing would write into the next test's storage.
    extension.worker().stop();
    laptop.close();
    assertThat(firestore.faults()).isEmpty();
  }

  @Test
  void twoProfilesConvergeAfterConflictingOfflineEdits() {
    laptop.workbench.seed(Samples.libraryOf(3));
    laptop.enter("Create account", email);
    try (LoadedExtension second = LoadedExtension.from(Path.of("target/extension")).launch();
        Profile desktop = new Profile(second, firestore)) {
      setUpAsANewUser(desktop);
      desktop.enter("Sign in", email);
      Page here = laptop.workbench.open("project/tidepool");
      Page there = desktop.workbench.open("project/tidepool");
      laptop.server.offline = true;
      desktop.server.offline = true;

      edit(
          here, "Page 1", Map.of("Title", "From the laptop", "Note", "Only the laptop wrote this"));
      edit(there, "Page 1", Map.of("Title", "From the desktop", "Purpose", "Only the desktop"));
      edit(here, "Page 2", Map.of("Title", "Edited, then deleted"));
      delete(there, "Page 2");
      delete(here, "Page 3");
      edit(there, "Page 3", Map.of("Title", "Deleted, then edited"));
      addTodo(here, "Laptop's to-do");
      addTodo(there, "Desktop's to-do");
      for (Profile profile : List.of(desktop, laptop)) {
        profile.press("Sync now");
        profile.shows("Firebase cannot be reached");
        profile.shows("4 changes are waiting");
      }
      for (Profile profile : List.of(desktop, laptop, desktop)) {
        profile.server.offline = false;
        profile.sync();
      }

      Snapshot agreed = laptop.workbench.library();
      assertThat(desktop.workbench.library()).isEqualTo(agreed);
      assertThat(agreed.resources())
          .extracting(Resource::title)
          .containsExactly("Deleted, then edited", "From the desktop");
      assertThat(agreed.resources().get(1).note()).isEqualTo("Only the laptop wrote this");
      assertThat(agreed.resources().get(1).purpose()).isEqualTo("Only the desktop");
      assertThat(agreed.projects().get(0).todos())
          .extracting(Todo::text)
          .containsExactlyInAnyOrder("Laptop's to-do", "Desktop's to-do");
      here.bringToFront();
      row(here, "From the desktop").waitFor();

      // With no click: an edit goes up by itself, and the alarm brings it down.
      addTodo(there, "Unprompted");
      Wait.until("the edit is in the cloud", () -> firestore.contents().contains("Unprompted"));
      extension.fireAlarm(SyncWorker.ALARM);
      here.getByText("Unprompted").waitFor();

      desktop.card.page().bringToFront();
      desktop.card.getByText("Change set-up").click();
      button(desktop.card.page(), "Turn sync off").click();
      desktop.shows("Set up sync");
      assertThat(desktop.session()).isNull();
      assertThat(second.evaluate(ORIGINS)).isEqualTo(List.of());
      assertThat(desktop.workbench.library().resources()).isEqualTo(agreed.resources());
    }
  }

  /** From the options page, through mistakes and Chrome's own permission prompt. */
  private static void setUpAsANewUser(Profile profile) {
    LoadedExtension browser = profile.extension;
    Locator card = profile.workbench.options("account");
    Page page = card.page();
    card.getByText("Set up sync").click();
    assertThat(page.locator("pre").innerText()).contains("request.auth.uid == uid");
    page.getByLabel("Project ID").fill("My Library");
    button(page, "Save and continue").click();
    page.getByText("Enter the project ID rather than its name").waitFor();
    button(page, "Copy the rules").click();
    page.getByText("Copied.").waitFor();

    profile.fillIn(page);
    button(page, "Save and continue").click();
    browser.denyPermissionPrompt();
    page.getByText("allow access when Chrome asks").waitFor();
    assertThat(browser.evaluate(ORIGINS)).isEqualTo(List.of());
    assertThat(browser.localStore().get("sync.firebase")).isNull();
    assertAccessible(page, "sync-setup");

    button(page, "Save and continue").click();
    browser.acceptPermissionPrompt();
    profile.shows("Firebase project: " + AuthEmulator.PROJECT);
    assertThat(browser.evaluate(ORIGINS + ".sort()"))
        .isEqualTo(
            Stream.of(AuthEmulator.origin() + "/*", profile.server.origin() + "/*")
                .sorted()
                .toList());
  }

  @Test
  void aWorkerStoppedInMidSyncLosesAndDoublesNothing() {
    int count = Firestore.PAGE + 30;
    laptop.workbench.seed(Samples.libraryOf(count));
    laptop.server.stall("commit", 2);
    laptop.submit("Create account", email, Profile.PASSWORD);
    laptop.server.awaitStall();
    // Left open, the page would ask again and so hide whether the alarm does its job.
    laptop.card.page().close();
    extension.worker().stop();
    assertThat(laptop.waiting()).isGreaterThan(Round.BATCH).isLessThan(count);

    extension.fireAlarm(SyncWorker.ALARM);
    laptop.awaitSyncAfter(0);

    Snapshot uploaded = laptop.workbench.library();
    assertThat(uploaded.resources()).hasSize(count);
    assertThat(laptop.waiting()).isZero();
    assertThat(firestore.documentsWritten()).isEqualTo(count + 2);

    extension.worker().stop();
    // Past the overlap, a further download would read nothing and so cannot spoil the count.
    firestore.advance(Duration.ofMinutes(5));
    Workbench.fresh(extension);
    laptop.setUp().server.stall("runQuery", 2);
    laptop.submit("Sign in", email, Profile.PASSWORD);
    laptop.server.awaitStall();
    assertThat(laptop.workbench.library().resources()).hasSize(Firestore.PAGE - 2);
    int read = firestore.documentsRead();

    extension.worker().stop();

    laptop.shows("Last synced");
    assertThat(laptop.workbench.library()).isEqualTo(uploaded);
    assertThat(firestore.documentsRead() - read).isEqualTo(32);
  }

  @Test
  void aWokenWorkerRefreshesTheStoredTokenUntilTheAccountIsGone() {
    laptop.enter("Create account", email);
    assertThat(extension.evaluate("(await chrome.alarms.get('sync')).periodInMinutes"))
        .isEqualTo(5);
    Session first = laptop.session();
    Session expired = new Session(first.account(), "expired", first.refreshToken(), 0);
    extension.worker().stop();
    extension.localStore().set("sync.session", SessionCodec.INSTANCE, expired);
    long before = laptop.status().syncedAt();

    extension.fireAlarm(SyncWorker.ALARM);

    laptop.awaitSyncAfter(before);
    assertThat(laptop.session().expiresAt()).isGreaterThan(first.expiresAt());

    AuthEmulator.administer(
        "delete", JsonValue.object().put("localId", first.account().uid()).build());
    extension.localStore().set("sync.session", SessionCodec.INSTANCE, expired);
    extension.fireAlarm(SyncWorker.ALARM);
    laptop.shows("You were signed out");
    assertThat(laptop.session()).isNull();
    laptop.workbench.open("").getByText("Sync needs your attention").waitFor();
    extension.fireAlarm(SyncWorker.ALARM);
    Wait.untilEquals(null, () -> extension.evaluate("chrome.alarms.get('sync')"));
  }

  @Test
  void changingAccountNeitherLosesNorMixesData() {
    laptop.workbench.seed(Samples.library(Samples.resource(1, "Ada's", DATABASE)));
    laptop.enter("Create account", email);
    String ada = laptop.session().account().uid();
    laptop.press("Sign out");
    laptop.shows("This library belongs to " + email);
    Page dashboard = laptop.workbench.open("project/tidepool");
    addTodo(dashboard, "While signed out");
    laptop.submit("Create account", email, Profile.PASSWORD);
    laptop.shows("That address has an account already");
    laptop.submit("Sign in", email, "not the password");
    laptop.shows("The email or the password is wrong");
    laptop.shows("1 change is waiting");
    assertAccessible(laptop.card.page(), "sync-sign-in");

    laptop.enter("Create account", AuthEmulator.newEmail());
    String bo = laptop.session().account().uid();
    assertThat(laptop.workbench.library()).isEqualTo(new Snapshot(List.of(), List.of()));
    assertThat(firestore.records(bo)).isEmpty();
    laptop.shows("Libraries set aside");
    assertAccessible(laptop.card.page(), "sync-shelf");
    laptop.press("Delete");
    laptop.card.page().getByText("Changes that were never sent, and will be lost: 1.").waitFor();
    button(laptop.card.page(), "Cancel").click();
    laptop.press("Copy into this library");
    button(laptop.card.page(), "Copy").click();
    laptop.shows("Added 2 projects and 1 resource.");
    laptop.sync();
    assertThat(firestore.records(bo)).hasSize(3);
    assertThat(firestore.records(ada).toString()).doesNotContain("While signed out");

    laptop.press("Sign out");
    laptop.enter("Sign in", email);
    assertThat(firestore.records(ada).toString()).contains("Ada's", "While signed out");
    assertThat(laptop.workbench.library().resources()).hasSize(1);
  }

  @Test
  void secretsAreNeitherSyncedNorExportedNorInReachOfContentScripts() throws IOException {
    laptop.workbench.seed(Samples.libraryOf(1));
    laptop.enter("Create account", email);
    String[] secrets = {
      Profile.API_KEY, Profile.PASSWORD, laptop.session().idToken(), laptop.session().refreshToken()
    };

    assertThat(firestore.traffic()).contains("Page 1").doesNotContain(secrets);
    assertThat(extension.localStore().getAll().toString()).doesNotContain(Profile.PASSWORD);
    assertThat(extension.syncStore().getAll()).isEmpty();
    Page options = laptop.card.page();
    try (InputStream backup =
        options
            .waitForDownload(() -> button(options, "Backup (JSON)").click())
            .createReadStream()) {
      assertThat(new String(backup.readAllBytes(), UTF_8))
          .contains("Page 1")
          .doesNotContain(secrets);
    }

    String url = extension.web().serve("/article", "<title>An article</title>");
    extension.openTab(url);
    Object seen =
        extension.evaluate(
            """
            async url => {
              const tab = (await chrome.tabs.query({})).find(tab => tab.url === url);
              const func = async () => {
                try { return JSON.stringify(await chrome.storage.local.get()); }
                catch (error) { return error.message; }
              };
              return (await chrome.scripting.executeScript({target: {tabId: tab.id}, func}))[0].result;
            }
            """,
            url);
    assertThat((String) seen).contains("not allowed").doesNotContain(secrets);
  }

  private static Locator row(Page page, String title) {
    return page.locator("li.row", new Page.LocatorOptions().setHasText(title));
  }

  private static void edit(Page page, String title, Map<String, String> fields) {
    page.bringToFront();
    row(page, title).locator("a").press("e");
    Locator dialog = page.locator("dialog");
    fields.forEach((label, text) -> dialog.getByLabel(label).fill(text));
    button(dialog, "Save").click();
    row(page, fields.get("Title")).waitFor();
  }

  private static void delete(Page page, String title) {
    row(page, title).locator("a").press("Delete");
    Wait.untilEquals(0, row(page, title)::count);
  }

  private static void addTodo(Page page, String text) {
    page.bringToFront();
    Locator input = page.getByPlaceholder("Add a to-do");
    input.fill(text);
    input.press("Enter");
    page.getByText(text).waitFor();
  }
}
