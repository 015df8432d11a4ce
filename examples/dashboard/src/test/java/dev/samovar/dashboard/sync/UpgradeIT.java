package dev.samovar.dashboard.sync;

import static dev.samovar.dashboard.Workbench.button;
import static dev.samovar.dashboard.sync.ReleasedData.ADA;
import static dev.samovar.dashboard.sync.ReleasedData.BATCH;
import static dev.samovar.dashboard.sync.ReleasedData.BO;
import static dev.samovar.dashboard.sync.ReleasedData.CAPTURED;
import static dev.samovar.dashboard.sync.ReleasedData.EDITED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.ProjectCodec;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.ResourceCodec;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * What release 0.1.0 stored opens whole. An older version of the extension, which has no code, is
 * given the recorded storage, and Chromium then upgrades it to today's build.
 */
@BrowserTest(extension = "src/test/extensions/older")
class UpgradeIT {
  private static final Path TODAY = Path.of("target/extension");

  private final FirestoreDouble firestore = new FirestoreDouble();
  private final FirestoreServer server = new FirestoreServer(firestore);
  private LoadedExtension extension;
  private ServiceDoubles services;
  private WorkerCalls worker;

  @BeforeEach
  void start(LoadedExtension loaded) throws IOException {
    extension = loaded;
    services = new ServiceDoubles(extension.web());
    worker = new WorkerCalls(extension);
    firestore.load(recorded("cloud.json"));
    extension.grantPermissions("http://127.0.0.1/*");
  }

  @AfterEach
  void stop() {
    server.close();
    assertThat(firestore.faults()).isEmpty();
  }

  @Test
  void theLibraryOpensItsQueueIsWorkedOffAndItsOutboxIsSent() throws IOException {
    services.ai =
        request -> request.contains(CAPTURED.title()) ? ServiceDoubles.answer("p1", "Logs") : null;
    firestore.expire(ServiceDoubles.idToken("ada", "first"));
    // Otherwise the alarm could ring by itself and empty the outbox before it has been counted.
    server.offline = true;

    upgradeWith(recorded("local.json"));

    assertTheQueueIsWorkedOff();
    assertTheSettingsAndIndexesHold();
    assertTheOutboxIsSent();
    assertTheLibraryThatWasSetAsideComesBack();
  }

  private void assertTheQueueIsWorkedOff() {
    // Read from storage, because a call would wake the worker, which must start by itself.
    Wait.until(
        "no page waits", () -> !extension.localStore().getAll().toString().contains("PENDING"));
    Snapshot library = worker.library();
    List<Resource> resources = library.resources();

    assertSame(new Snapshot(library.projects(), resources.subList(3, resources.size())), EDITED);
    assertThat(resources.subList(0, 3))
        .extracting(r -> new Link(r.title(), r.url()), Resource::projectId, r -> r.filing().by())
        .containsExactlyInAnyOrder(
            tuple(CAPTURED, "tidepool", Filing.By.AI),
            tuple(BATCH.get(0), "lantern", Filing.By.BUILT_IN),
            tuple(BATCH.get(1), null, Filing.By.BUILT_IN));
    assertThat(services.questions.get(0))
        .contains("Bearer " + ReleasedData.AI_KEY, "\"tiny\"", ReleasedData.CAPTURED_TEXT);
  }

  private void assertTheSettingsAndIndexesHold() {
    Link known = new Link("Again", ReleasedData.NOTED.url());
    assertThat(worker.saveAll(List.of(known)).repeats()).isEqualTo(1);
    Page home = extension.openPage("newtab.html");
    shows(home.locator(".card").first(), "Tidepool <db>", "2 resources");
    shows(home.locator("main"), ReleasedData.NOTED.title());
    shows(extension.openPage("sidepanel.html").locator("body"), ReleasedData.OFFLINE_TODO.text());
    Locator dark = options("general").getByLabel("Dark");
    Wait.until("the theme is dark", dark::isChecked);
  }

  private void assertTheOutboxIsSent() {
    Locator account = options("account");
    shows(account, "Signed in as " + ADA, "6 changes are waiting");
    // An upgrade clears alarms, so the new worker must set this one again.
    Wait.until("sync has its alarm", () -> extension.evaluate("chrome.alarms.get('sync')") != null);

    server.offline = false;
    extension.fireAlarm(SyncWorker.ALARM);

    Wait.untilAsserted(
        () -> assertThat(account.innerText()).contains("Last synced").doesNotContain("waiting"));
    Map<String, JsonValue> expected = recordsOf(worker.library());
    assertThat(expected).hasSize(9);
    expected.put("r-" + ReleasedData.DELETED.id(), JsonValue.NULL);
    assertThat(firestore.records("ada")).isEqualTo(expected);
    assertThat(firestore.contents()).contains("Added offline", "Rated offline");
  }

  private void assertTheLibraryThatWasSetAsideComesBack() {
    Locator account = options("account");
    button(account, "Sign out").click();
    signIn(account, BO);

    Project garden = ReleasedData.GARDEN.withTodos(List.of(ReleasedData.SHELVED_TODO));
    assertSame(worker.library(), new Snapshot(List.of(garden), List.of(ReleasedData.SEEDS)));
    assertThat(firestore.records("bo")).isEqualTo(recordsOf(worker.library()));
  }

  @Test
  void theCloudsDocumentsAreDownloaded() throws IOException {
    JsonValue setUp = recorded("local.json").get("sync.firebase");
    upgradeWith(JsonValue.object().put("sync.firebase", setUp).build());

    signIn(options("account"), ADA);

    assertSame(worker.library(), ReleasedData.SYNCED);
  }

  @Test
  void theBackupFileIsImported() {
    extension.upgrade(TODAY);
    Locator transfer = options("transfer");

    transfer.locator("[type=file]").setInputFiles(ReleasedData.FOLDER.resolve("backup.json"));
    button(transfer, "Import").click();

    shows(transfer, "Imported.");
    assertSame(worker.library(), EDITED);
  }

  private void upgradeWith(JsonValue items) {
    extension.evaluate("json => chrome.storage.local.set(JSON.parse(json))", items.toString());
    extension.upgrade(TODAY);
  }

  private JsonValue recorded(String name) throws IOException {
    return JsonValue.parse(
        Files.readString(ReleasedData.FOLDER.resolve(name))
            .replace(ReleasedData.SERVICES_ORIGIN, services.origin())
            .replace(ReleasedData.FIRESTORE_ORIGIN, server.origin()));
  }

  private Locator options(String section) {
    return extension.openPage("options.html").locator("#" + section);
  }

  private static void signIn(Locator account, String email) {
    account.getByLabel("Email").fill(email);
    account.getByLabel("Password").fill(Profile.PASSWORD);
    button(account, "Sign in").click();
    shows(account, "Signed in as " + email, "Last synced");
  }

  private static void shows(Locator element, String... texts) {
    Wait.untilAsserted(() -> assertThat(element.innerText()).contains(texts));
  }

  /** The times of edits are those of the recording, which the expected values cannot know. */
  private static void assertSame(Snapshot actual, Snapshot expected) {
    assertThat(actual)
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*changedAt")
        .isEqualTo(expected);
  }

  private static Map<String, JsonValue> recordsOf(Snapshot library) {
    Map<String, JsonValue> records = new HashMap<>();
    library.projects().forEach(p -> records.put("p-" + p.id(), ProjectCodec.INSTANCE.encode(p)));
    library.resources().forEach(r -> records.put("r-" + r.id(), ResourceCodec.INSTANCE.encode(r)));
    return records;
  }
}
