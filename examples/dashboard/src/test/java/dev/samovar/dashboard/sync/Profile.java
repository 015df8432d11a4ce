package dev.samovar.dashboard.sync;

import static dev.samovar.dashboard.Workbench.button;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.dashboard.Workbench;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;

/** A browser profile, and what a user does there to sync. */
final class Profile implements AutoCloseable {
  static final String API_KEY = "key-of-the-web-app";
  static final String PASSWORD = "open sesame";

  final LoadedExtension extension;
  final Workbench workbench;
  final FirestoreServer server;

  /** The account card of the options page, once set-up has led there. */
  Locator card;

  Profile(LoadedExtension extension, FirestoreDouble firestore) {
    this.extension = extension;
    workbench = Workbench.fresh(extension);
    server = new FirestoreServer(firestore);
  }

  /** Leaves things as the set-up page would, and opens the options. */
  Profile setUp() {
    extension.grantPermissions("http://127.0.0.1/*");
    FirebaseProject firebase =
        new FirebaseProject(AuthEmulator.PROJECT, API_KEY, AuthEmulator.origin(), server.origin());
    extension.localStore().set("sync.firebase", FirebaseProjectCodec.INSTANCE, firebase);
    card = workbench.options("account");
    return this;
  }

  void fillIn(Page setup) {
    setup
        .getByLabel("Project ID")
        .fill(
            "const firebaseConfig = { apiKey: \"%s\", projectId: \"%s\" };"
                .formatted(API_KEY, AuthEmulator.PROJECT));
    setup.getByText("Use emulators").click();
    setup.getByLabel("Auth emulator").fill(AuthEmulator.origin());
    setup.getByLabel("Firestore emulator").fill(server.origin());
    card = setup.locator("#account");
  }

  /** Fills in the sign-in form and presses one of its buttons. */
  void submit(String button, String email, String password) {
    card.getByLabel("Email").fill(email);
    card.getByLabel("Password").fill(password);
    press(button);
  }

  /** Signs in or up, and waits for the first sync. */
  void enter(String button, String email) {
    submit(button, email, PASSWORD);
    shows("Signed in as " + email);
    shows("Last synced");
  }

  /** Presses "Sync now" and waits for a sync that begins after that to succeed. */
  void sync() {
    long before = status().syncedAt();
    press("Sync now");
    awaitSyncAfter(before);
    shows("Last synced");
  }

  void awaitSyncAfter(long time) {
    Wait.untilAsserted(
        () ->
            assertThat(status())
                .matches(status -> status.syncedAt() > time && status.problem() == null));
  }

  void press(String button) {
    card.page().bringToFront();
    button(card, button).click();
  }

  void shows(String text) {
    Wait.untilAsserted(() -> assertThat(card.innerText()).contains(text));
  }

  Session session() {
    return stored("sync.session", SessionCodec.INSTANCE, null);
  }

  SyncStatus status() {
    return stored("sync.status", SyncStatusCodec.INSTANCE, SyncStatus.NEVER);
  }

  int waiting() {
    return stored("sync.waiting", Codecs.INT, 0);
  }

  private <T> T stored(String key, Codec<T> codec, T otherwise) {
    T value = extension.localStore().get(key, codec);
    return value == null ? otherwise : value;
  }

  @Override
  public void close() {
    server.close();
  }
}
