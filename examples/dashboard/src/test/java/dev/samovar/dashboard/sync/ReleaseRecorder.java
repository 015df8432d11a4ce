package dev.samovar.dashboard.sync;

import static dev.samovar.dashboard.Workbench.button;
import static dev.samovar.dashboard.sync.ReleasedData.ADA;
import static dev.samovar.dashboard.sync.ReleasedData.BO;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.model.ResourceCodec;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.model.SnapshotCodec;
import dev.samovar.dashboard.model.Todo;
import dev.samovar.dashboard.model.TodoCodec;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/**
 * Uses the dashboard, and records its storage, its cloud and a backup for {@link UpgradeIT}. It is
 * run by name, once, at the commit of a release, and overwrites nothing.
 */
@BrowserTest
class ReleaseRecorder {
  private final FirestoreDouble firestore = new FirestoreDouble();
  private ServiceDoubles services;
  private WorkerCalls worker;

  @Test
  void record(LoadedExtension extension) throws IOException {
    services = new ServiceDoubles(extension.web());
    worker = new WorkerCalls(extension);
    CompletableFuture<String> lateAnswer = new CompletableFuture<>();
    try (Profile profile = new Profile(extension, firestore)) {
      syncTwoAccounts(profile);
      chooseSettings(profile);
      editOffline(profile);
      Page options = profile.workbench.options("transfer").page();
      save(
          "backup.json",
          Files.readString(
              options.waitForDownload(() -> button(options, "Backup (JSON)").click()).path()));
      services.ai = request -> lateAnswer.join();
      fillQueue(profile);
      profile.press("Sync now");
      profile.shows("Firebase cannot be reached");

      String local =
          (String) extension.evaluate("JSON.stringify(await chrome.storage.local.get())");
      save(
          "local.json",
          JsonValue.parse(local)
              .toPrettyString()
              .replace(services.origin(), ReleasedData.SERVICES_ORIGIN)
              .replace(profile.server.origin(), ReleasedData.FIRESTORE_ORIGIN));
      save("cloud.json", firestore.export().toPrettyString());
    } finally {
      lateAnswer.complete(null);
    }
  }

  private void syncTwoAccounts(Profile profile) {
    profile.extension.grantPermissions("http://127.0.0.1/*");
    FirebaseProject firebase =
        new FirebaseProject(
            AuthEmulator.PROJECT, Profile.API_KEY, services.origin(), profile.server.origin());
    profile.extension.localStore().set("sync.firebase", FirebaseProjectCodec.INSTANCE, firebase);
    profile.card = profile.workbench.options("account");
    importAll(new Snapshot(List.of(ReleasedData.GARDEN), List.of(ReleasedData.SEEDS)));
    profile.enter("Create account", BO);
    profile.press("Sign out");
    profile.shows("This library belongs to " + BO);
    addTodo("garden", ReleasedData.SHELVED_TODO);
    profile.enter("Create account", ADA);
    importAll(ReleasedData.SYNCED);
    profile.sync();
  }

  private void chooseSettings(Profile profile) {
    profile.workbench.options("general").getByLabel("Dark").check();
    profile.workbench.open("project/lantern");
    services.ai = request -> ServiceDoubles.answer("p1", "A test");
    Locator form = profile.workbench.options("classifier");
    form.getByLabel("OpenAI-compatible").check();
    form.getByLabel("Service address").fill(services.origin());
    form.getByLabel("API key").fill(ReleasedData.AI_KEY);
    form.getByLabel("Model").fill("tiny");
    form.getByLabel("Seconds to wait").fill("120");
    button(form, "Test and save").click();
    form.getByText("tiny now files your pages").waitFor();
  }

  private void editOffline(Profile profile) {
    profile.server.offline = true;
    addTodo("lantern", ReleasedData.OFFLINE_TODO);
    worker.call(
        "Library",
        "editResource",
        JsonValue.object()
            .put("shown", ResourceCodec.INSTANCE.encode(ReleasedData.IN_INBOX))
            .put("edited", ResourceCodec.INSTANCE.encode(ReleasedData.RATED)));
    worker.call(
        "Library",
        "delete",
        JsonValue.object()
            .put("projectIds", JsonValue.array())
            .put("resourceIds", JsonValue.array(JsonValue.of(ReleasedData.DELETED.id()))));
  }

  private void fillQueue(Profile profile) {
    String html =
        "<link rel=icon href=data:,><title>%s</title><p>%s"
            .formatted(ReleasedData.CAPTURED.title(), ReleasedData.CAPTURED_TEXT);
    String url = profile.extension.web().impersonate(ReleasedData.CAPTURED.url(), html);
    profile.workbench.saveByToolbar(profile.extension.openTab(url));
    Wait.untilEquals(2, services.questions::size);
    worker.saveAll(ReleasedData.BATCH);
  }

  private void importAll(Snapshot snapshot) {
    JsonValue json = SnapshotCodec.INSTANCE.encode(snapshot);
    worker.call("Library", "importAll", JsonValue.object().put("snapshot", json));
  }

  private void addTodo(String projectId, Todo todo) {
    JsonValue.Builder args = JsonValue.object().put("projectId", projectId).put("index", 0);
    worker.call("Library", "putTodo", args.put("todo", TodoCodec.INSTANCE.encode(todo)));
  }

  private static void save(String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(ReleasedData.FOLDER).resolve(name), text, CREATE_NEW);
  }
}
