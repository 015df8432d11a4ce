package dev.samovar.dashboard.sync;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.dashboard.text.Texts;
import dev.samovar.storage.QuotaExceededException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs one {@link Round} at a time, and stores how it ended. */
final class Syncer implements Sync {
  private final Http http;
  private final Predicate<FirebaseProject> permitted;
  private @Nullable Promise<SyncStatus> running;
  private boolean wanted;
  private boolean downloadWanted;

  Syncer(Http http, Predicate<FirebaseProject> permitted) {
    this.http = http;
    this.permitted = permitted;
  }

  @Override
  public SyncStatus syncNow() {
    downloadWanted = true;
    return upload();
  }

  /**
   * Sends the outbox. Downloads overlap, so one after each edit would spend the project's quota on
   * the same documents. All who ask during a round share one more, which sees their changes.
   */
  SyncStatus upload() {
    wanted = true;
    if (running == null || running.isDone()) {
      running = Async.start(this::rounds);
    }
    return running.await();
  }

  private SyncStatus rounds() {
    SyncStatus status;
    do {
      boolean download = downloadWanted;
      wanted = false;
      downloadWanted = false;
      status = round(download);
    } while (wanted);
    return status;
  }

  private SyncStatus round(boolean download) {
    Session session = SyncTables.SESSION.get().orElse(null);
    FirebaseProject firebase = SyncTables.FIREBASE.get().orElse(null);
    SyncStatus before = SyncStatus.STORED.get();
    if (session == null || firebase == null) {
      return before;
    }
    long syncedAt = before.syncedAt();
    SyncException failure;
    try {
      if (!permitted.test(firebase)) {
        throw new SyncException(Problem.NO_PERMISSION, "");
      }
      Account account = session.account();
      failure = new Round(new Firestore(http, firebase, account), account).run(download);
      syncedAt = download ? (long) Async.now() : syncedAt;
    } catch (SyncException e) {
      failure = e;
    } catch (QuotaExceededException e) {
      failure = new SyncException(Problem.STORAGE_FULL, "");
    } catch (RuntimeException e) {
      failure = new SyncException(Problem.UNEXPECTED, Texts.line("" + e.getMessage(), 300));
    }
    if (failure == null) {
      return store(session.account(), new SyncStatus(syncedAt, null, ""));
    }
    return failure.problem() == Problem.SIGNED_OUT
        ? SyncStatus.STORED.get()
        : store(session.account(), new SyncStatus(syncedAt, failure.problem(), failure.detail()));
  }

  private static SyncStatus store(Account account, SyncStatus status) {
    try {
      return SyncStatus.STORED.update(
          now -> account.equals(SyncTables.OWNER.get().orElse(null)) ? status : now);
    } catch (QuotaExceededException full) {
      // A page that asked still learns of it.
      return status;
    }
  }
}
