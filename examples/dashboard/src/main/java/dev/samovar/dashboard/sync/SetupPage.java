package dev.samovar.dashboard.sync;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.fetch.Fetch;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Failures.BadInput;
import dev.samovar.dashboard.ui.Pages;
import dev.samovar.dashboard.ui.StatusLine;
import dev.samovar.entry.ExtensionPage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Location;
import org.teavm.jso.core.JSPromise;

/** Leads through creating a Firebase project, and takes its id and key. */
@ExtensionPage(name = "sync-setup")
public final class SetupPage {
  private final El projectId = input();
  private final El apiKey = input();
  private final El authEmulator = input().attr("placeholder", "127.0.0.1:9099");
  private final El firestoreEmulator = input().attr("placeholder", "127.0.0.1:8080");
  private final StatusLine status = new StatusLine();

  private SetupPage() {}

  public static void main(String[] args) {
    El body = Pages.start(Messages.syncSetUp() + " · " + Messages.appName());
    Pages.orExplain(body, () -> body.add(new SetupPage().create()));
  }

  private El create() {
    El console = Controls.link("https://console.firebase.google.com/", "").attr("target", "_blank");
    El steps =
        El.of("ol", "setup")
            .add(
                step(
                    Messages.setupProject(),
                    Messages.setupProjectText(),
                    El.of("p").add(console.text(Messages.setupConsole()))),
                step(Messages.setupAuth(), Messages.setupAuthText(), null),
                step(Messages.setupRules(), Messages.setupRulesText(), rules()),
                step(
                    Messages.setupConnect(),
                    Messages.setupConnectText(),
                    form(SyncTables.FIREBASE.get().orElse(null))));
    return El.of("main", "document")
        .add(
            Pages.brand("div"),
            El.of("h1").text(Messages.syncSetUp()),
            El.of("p", "lead").text(Messages.setupLead()),
            steps);
  }

  private static El step(String title, String text, @Nullable El more) {
    return El.of("li", "panel stack").add(El.of("h2").text(title), El.of("p").text(text), more);
  }

  private static El rules() {
    String rules = Fetch.get("firestore.rules").send().await().text();
    StatusLine copied = new StatusLine();
    El copy =
        Controls.button(
            Messages.setupCopy(),
            () -> {
              if (copied.attempt(() -> Promise.fromJs(writeClipboard(rules)).await())) {
                copied.success(Messages.setupCopied());
              }
            });
    return El.of("div", "stack")
        .add(El.of("pre").text(rules.strip()), Controls.row(copy, copied.element()));
  }

  private El form(@Nullable FirebaseProject current) {
    El emulators =
        El.of("details")
            .add(
                El.of("summary").text(Messages.setupEmulators()),
                El.of("div", "columns")
                    .add(
                        Controls.field(Messages.setupAuthEmulator(), authEmulator),
                        Controls.field(Messages.setupFirestoreEmulator(), firestoreEmulator)));
    El actions = Controls.row(Controls.submit(Messages.setupSave()));
    if (current != null) {
      projectId.value(current.id());
      apiKey.value(current.apiKey());
      authEmulator.value(Objects.requireNonNullElse(current.authEmulator(), ""));
      firestoreEmulator.value(Objects.requireNonNullElse(current.firestoreEmulator(), ""));
      emulators.flag("open", current.authEmulator() != null || current.firestoreEmulator() != null);
      actions.add(Controls.button(Messages.setupTurnOff(), () -> finish(() -> turnOff(current))));
    }
    projectId.on("input", () -> spread(projectId.value()));
    apiKey.on("input", () -> spread(apiKey.value()));
    return Controls.form(() -> finish(this::save))
        .add(
            El.of("div", "columns")
                .add(
                    Controls.field(Messages.setupProjectId(), projectId),
                    Controls.field(Messages.setupApiKey(), apiKey)),
            emulators,
            status.element(),
            actions.add(Controls.pageLink(AccountSection.URL, "button").text(Messages.cancel())));
  }

  /** A whole configuration that is pasted into either field fills both. */
  private void spread(String typed) {
    String id = SetupInput.projectId(typed);
    String key = SetupInput.apiKey(typed);
    if (id != null && key != null && !id.equals(key)) {
      projectId.value(id);
      apiKey.value(key);
    }
  }

  private void save() throws BadInput, SyncException {
    FirebaseProject firebase =
        new FirebaseProject(
            required(
                projectId, SetupInput.projectId(projectId.value()), Messages.setupBadProjectId()),
            required(apiKey, SetupInput.apiKey(apiKey.value()), Messages.setupBadApiKey()),
            emulator(authEmulator),
            emulator(firestoreEmulator));
    Hosts.request(firebase);
    Accounts.use(firebase);
  }

  private static void turnOff(FirebaseProject firebase) {
    Accounts.use(null);
    Hosts.release(firebase);
  }

  private void finish(Async.Action action) {
    if (SyncLabels.attempt(status, action)) {
      Location.current().assign(AccountSection.URL);
    }
  }

  private static @Nullable String emulator(El field) throws BadInput {
    String typed = field.value();
    return typed.isBlank()
        ? null
        : required(field, SetupInput.emulator(typed), Messages.setupBadEmulator());
  }

  private static String required(El field, @Nullable String value, String advice) throws BadInput {
    if (value == null) {
      field.focus();
      throw new BadInput(advice);
    }
    return value;
  }

  private static El input() {
    return Controls.input("text").attr("spellcheck", "false");
  }

  @JSBody(params = "text", script = "return navigator.clipboard.writeText(text);")
  private static native JSPromise<JSObject> writeClipboard(String text);
}
