package dev.samovar.dashboard.sync;

import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.library.ChangeLog;
import dev.samovar.dashboard.library.Changes;
import dev.samovar.dashboard.library.Ledger;
import dev.samovar.storage.Store;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One sync of one account: uploads the outbox, then downloads what is new. Each batch and page ends
 * in one transaction, so the worker may be stopped at any point and the next round goes on.
 */
final class Round {
  /** Resources in one commit. A project may be much larger, and counts as ten. */
  static final int BATCH = 100;

  private static final int MERGE_ATTEMPTS = 5;

  private final Firestore cloud;
  private final Account account;
  private final Ledger ledger = new Ledger(ChangeLog.NONE);

  /** A problem with a single record, which must not hold up the others. */
  private @Nullable SyncException skipped;

  Round(Firestore cloud, Account account) {
    this.cloud = cloud;
    this.account = account;
  }

  /** Uploads, downloads if asked to, and returns why a record was left out if one was. */
  @Nullable SyncException run(boolean download) throws SyncException {
    List<String> keys = SyncTables.WAITING.get() == 0 ? List.of() : SyncTables.OUTBOX.keys();
    for (int next = 0; next < keys.size(); ) {
      List<String> batch = new ArrayList<>();
      for (int weight = 0; weight < BATCH && next < keys.size(); next++) {
        batch.add(keys.get(next));
        weight += keys.get(next).startsWith(Records.PROJECT) ? 10 : 1;
      }
      for (int attempt = 1; !upload(batch); attempt++) {
        if (attempt == MERGE_ATTEMPTS) {
          throw new SyncException(Problem.UNAVAILABLE, "the records keep changing");
        }
      }
    }
    if (download) {
      Cursor cursor = inTransaction(SyncTables.CURSOR::get);
      do {
        cursor = download(cursor);
      } while (cursor.after() != null);
    }
    return skipped;
  }

  /** Returns false if another device wrote one of the records between our reading and writing. */
  private boolean upload(List<String> keys) throws SyncException {
    Map<String, Copy> sent = inTransaction(() -> Outbox.read(keys));
    Map<String, Copy> merged = new HashMap<>();
    List<JsonValue> writes = new ArrayList<>();
    for (Document document : cloud.get(keys)) {
      Copy local = sent.get(document.key());
      if (local == null) {
        continue;
      }
      Copy copy = Merge.of(local, document.copy());
      if (Records.isValid(document.key(), copy)) {
        merged.put(document.key(), copy);
        if (!copy.equals(document.copy())) {
          writes.add(cloud.replacing(document, copy));
        }
      } else {
        skipped = new SyncException(Problem.TOO_MANY, Records.nameOf(local.value()));
      }
    }
    if (!writes.isEmpty() && !cloud.commit(writes)) {
      return false;
    }
    return inTransaction(
        () -> {
          Changes changes = new Changes();
          List<String> done = new ArrayList<>();
          for (Map.Entry<String, Copy> now : Outbox.read(keys).entrySet()) {
            Copy copy = merged.get(now.getKey());
            // A record that was edited meanwhile stays as it is, and waits for the next round.
            if (copy != null && now.getValue().equals(sent.get(now.getKey()))) {
              Records.addTo(changes, now.getKey(), copy);
              done.add(now.getKey());
            }
          }
          ledger.adopt(changes);
          Outbox.remove(done);
          return true;
        });
  }

  /** Stores one page, and returns the cursor that follows it. */
  private Cursor download(Cursor cursor) throws SyncException {
    Firestore.Listing page = cloud.list(cursor);
    List<String> keys = new ArrayList<>();
    for (Document document : page.documents()) {
      keys.add(document.key());
    }
    Document last = keys.size() < Firestore.PAGE ? null : page.documents().get(keys.size() - 1);
    Cursor next = cursor.next(page.readTime(), last);
    return inTransaction(
        () -> {
          // A record with edits of its own meets the cloud's version when it is uploaded.
          Map<String, Map<String, Long>> waiting = SyncTables.OUTBOX.getAll(keys);
          Changes changes = new Changes();
          for (Document document : page.documents()) {
            Copy copy = document.copy();
            if (copy == null) {
              skipped = new SyncException(Problem.DAMAGED, document.key());
            } else if (!waiting.containsKey(document.key())) {
              Records.addTo(changes, document.key(), copy);
            }
          }
          ledger.adopt(changes);
          SyncTables.CURSOR.set(next);
          return next;
        });
  }

  private <T> T inTransaction(Supplier<T> work) throws SyncException {
    return Store.local()
        .transaction(
            () -> {
              SyncTables.sessionOf(account);
              return work.get();
            });
  }
}
