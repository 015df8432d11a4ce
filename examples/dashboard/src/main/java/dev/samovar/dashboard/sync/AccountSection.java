package dev.samovar.dashboard.sync;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Formats;
import dev.samovar.dashboard.ui.Region;
import dev.samovar.dashboard.ui.StatusLine;
import dev.samovar.entry.Scripts;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The options page's card for cloud sync. It follows storage, so all open tabs agree. */
public final class AccountSection {
  static final String URL = "options.html#account";

  private final Region account = new Region(El.of("div"));
  private final Region shelves = new Region(El.of("div"));
  private final El progress = El.of("p", "hint").attr("role", "status");
  private final El problem = El.of("p", "callout warning").attr("role", "alert");
  private final StatusLine status = new StatusLine();
  private int syncing;
  private int refreshes;

  /** The outcome of this page's own sync, which a full storage area cannot hold. */
  private @Nullable SyncStatus unstored;

  private AccountSection() {}

  /** What stands under the heading. It awaits storage. */
  public static El create() {
    AccountSection section = new AccountSection();
    SyncTables.FIREBASE.watch(change -> section.refresh());
    SyncTables.SESSION.watch(change -> section.refresh());
    SyncTables.WAITING.watch(change -> section.refresh());
    Accounts.SHELVED.watch(change -> section.refresh());
    SyncStatus.STORED.watch(change -> section.show(null));
    section.refresh();
    return El.of("div", "stack")
        .add(
            section.account.element(),
            section.status.element(),
            section.problem,
            section.progress,
            section.shelves.element());
  }

  private void show(@Nullable SyncStatus outcome) {
    unstored = outcome;
    refresh();
  }

  private void refresh() {
    int turn = ++refreshes;
    Optional<FirebaseProject> firebase = SyncTables.FIREBASE.get();
    Optional<Account> owner = SyncTables.OWNER.get();
    boolean signedIn = SyncTables.SESSION.get().isPresent();
    int waiting = SyncTables.WAITING.get();
    List<Account> shelved = Accounts.SHELVED.get();
    SyncStatus last = unstored == null ? SyncStatus.STORED.get() : unstored;
    if (turn != refreshes) {
      return;
    }
    account.show(
        List.of(firebase, owner, signedIn),
        () ->
            firebase.isEmpty()
                ? invitation()
                : configured(firebase.get(), owner.orElse(null), signedIn));
    shelves.show(shelved, () -> ShelfList.create(shelved, status));
    shelves.element().shown(!shelved.isEmpty());
    Problem why = syncing > 0 ? null : last.problem();
    problem.text(why == null ? "" : SyncLabels.problem(why, last.detail())).shown(why != null);
    String words = firebase.isEmpty() ? "" : describe(signedIn, last, waiting);
    progress.text(words).shown(!words.isEmpty());
  }

  private String describe(boolean signedIn, SyncStatus last, int waiting) {
    String state = "";
    if (signedIn && syncing > 0) {
      state = Messages.syncRunning();
    } else if (signedIn) {
      state =
          last.syncedAt() == 0
              ? Messages.syncNever()
              : Messages.syncLast(Formats.ago(last.syncedAt()));
    }
    return waiting == 0 ? state : (state + " " + SyncLabels.waiting(waiting)).strip();
  }

  private static El invitation() {
    return El.of("div", "section-heading")
        .add(El.of("p").text(Messages.syncIntro()), setupLink(Messages.syncSetUp(), "button"));
  }

  private El configured(FirebaseProject firebase, @Nullable Account owner, boolean signedIn) {
    El project =
        Controls.hint(Messages.syncProject(firebase.id()) + " ")
            .add(setupLink(Messages.syncChangeSetup(), ""));
    if (owner == null || !signedIn) {
      return El.of("div", "stack")
          .add(project, new SignInForm(firebase, status, this::sync).create(owner));
    }
    El syncNow =
        Controls.primary(
            Messages.syncNow(),
            () -> {
              if (SyncLabels.attempt(status, () -> Hosts.request(firebase))) {
                sync();
              }
            });
    El signOut = Controls.button(Messages.syncSignOut(), () -> status.attempt(Accounts::signOut));
    return El.of("div", "stack")
        .add(
            project,
            El.of("div", "section-heading")
                .add(
                    El.of("p").text(Messages.syncSignedInAs(owner.email())),
                    Controls.row(syncNow.key("main"), signOut.key("second"))));
  }

  private void sync() {
    syncing++;
    show(null);
    status.attempt(
        () -> {
          SyncStatus outcome = SyncRpc.inWorker().syncNow();
          unstored = outcome.problem() == Problem.STORAGE_FULL ? outcome : null;
        });
    syncing--;
    refresh();
  }

  private static El setupLink(String text, String classes) {
    return Controls.pageLink(Scripts.url(SetupPage.class), classes).text(text);
  }
}
