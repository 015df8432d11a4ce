package dev.samovar.dashboard.sync;

import dev.samovar.codec.Codecs;
import dev.samovar.dashboard.library.Changes;
import dev.samovar.dashboard.library.ImportReport;
import dev.samovar.dashboard.library.Ledger;
import dev.samovar.dashboard.library.Library;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.library.StoredLibrary;
import dev.samovar.dashboard.library.Transactions;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.storage.AccessLevel;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.Versions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides whose library this device shows. The first account to sign in takes the library as it is.
 * When another signs in, the library is put on a shelf with its unsent edits until its owner is
 * back. Each change is one transaction.
 */
final class Accounts {
  /** By the owner's uid. */
  static final StoredMap<Shelf> SHELVES =
      Store.local().map("sync.shelves", Versions.of(ShelfCodec.INSTANCE)).compressed();

  /** The owners of the shelves, so that a page can list them without reading them. */
  static final StoredValue<List<Account>> SHELVED =
      Store.local()
          .value("sync.shelved", Versions.of(Codecs.list(AccountCodec.INSTANCE)), List.of());

  private static final Ledger LEDGER = new Ledger(new Outbox(() -> {}));
  private static final Library LIBRARY = new StoredLibrary(LEDGER);

  private Accounts() {}

  /** Chooses the Firebase project, or none. Tokens are not taken along to another. */
  static void use(@Nullable FirebaseProject firebase) {
    Store.local().setAccessLevel(AccessLevel.TRUSTED_CONTEXTS);
    Store.local()
        .transaction(
            () -> {
              if (!Objects.equals(firebase, SyncTables.FIREBASE.get().orElse(null))) {
                signOut();
                SyncTables.FIREBASE.set(Optional.ofNullable(firebase));
              }
            });
  }

  /** Stores a session of the project, and brings out its account's library. */
  static void signIn(FirebaseProject firebase, Session session) throws LibraryException {
    Account account = session.account();
    Transactions.call(
        () -> {
          // Another tab may have changed the project while the password was being checked.
          SyncTables.FIREBASE.set(Optional.of(firebase));
          Account last = SyncTables.OWNER.get().orElse(null);
          if (last != null && !last.uid().equals(account.uid())) {
            shelve(last);
            last = unshelve(account);
          }
          // The same user in another project, as after a mistyped id, finds an empty database.
          if (last == null || !last.projectId().equals(account.projectId())) {
            offerEverything();
          }
          SyncTables.OWNER.set(Optional.of(account));
          SyncTables.SESSION.set(Optional.of(session));
          SyncStatus.STORED.set(SyncStatus.NEVER);
          return account;
        });
  }

  /** Forgets the tokens. The library stays, and its edits go on waiting for its owner. */
  static void signOut() {
    Store.local()
        .transaction(
            () -> {
              SyncTables.SESSION.set(Optional.empty());
              SyncStatus.STORED.set(SyncStatus.NEVER);
            });
  }

  /** Adds to the library what it lacks of a shelved one, which stays on its shelf. */
  static ImportReport copyFromShelf(Account owner) throws LibraryException {
    Shelf shelf = SHELVES.get(owner.uid());
    if (shelf == null) {
      throw new LibraryException(LibraryException.Problem.GONE, owner.email());
    }
    return LIBRARY.importAll(shelf.library());
  }

  static void discardShelf(Account owner) {
    Store.local()
        .transaction(
            () -> {
              SHELVES.remove(owner.uid());
              List<Account> owners = new ArrayList<>(SHELVED.get());
              owners.removeIf(other -> other.uid().equals(owner.uid()));
              SHELVED.set(owners);
            });
  }

  private static void shelve(Account owner) throws LibraryException {
    // The queue will not find a page that is still to be filed, so it goes to the inbox.
    Changes unfiled = new Changes();
    for (Resource resource : LIBRARY.everything().resources()) {
      if (resource.filing().by() == Filing.By.PENDING) {
        unfiled.put(resource.filedIn(null, Filing.BY_USER));
      }
    }
    LEDGER.write(unfiled);

    Snapshot library = LIBRARY.everything();
    Map<String, Map<String, Long>> outbox = SyncTables.OUTBOX.entries();
    if (!library.projects().isEmpty() || !library.resources().isEmpty() || !outbox.isEmpty()) {
      SHELVES.put(owner.uid(), new Shelf(owner, library, outbox, SyncTables.CURSOR.get()));
      List<Account> owners = new ArrayList<>(SHELVED.get());
      owners.add(owner);
      SHELVED.set(owners);
    }
    Changes removals = new Changes();
    library.projects().forEach(project -> removals.deleteProject(project.id()));
    library.resources().forEach(resource -> removals.deleteResource(resource.id()));
    LEDGER.adopt(removals);
    Outbox.remove(new ArrayList<>(outbox.keySet()));
  }

  /** Returns the account as its shelf knew it, or null if it has none. */
  private static @Nullable Account unshelve(Account account) {
    Shelf shelf = SHELVES.get(account.uid());
    if (shelf == null) {
      return null;
    }
    Changes records = new Changes();
    shelf.library().projects().forEach(records::put);
    shelf.library().resources().forEach(records::put);
    LEDGER.adopt(records);
    SyncTables.OUTBOX.putAll(shelf.outbox());
    SyncTables.WAITING.set(shelf.outbox().size());
    SyncTables.CURSOR.set(shelf.cursor());
    discardShelf(account);
    return shelf.owner();
  }

  /** Puts every record in the outbox, as old as its last edit, and starts downloads afresh. */
  private static void offerEverything() throws LibraryException {
    Snapshot library = LIBRARY.everything();
    Map<String, Map<String, Long>> outbox = new HashMap<>(SyncTables.OUTBOX.entries());
    for (Project project : library.projects()) {
      offer(outbox, Records.PROJECT + project.id(), project.changedAt());
    }
    for (Resource resource : library.resources()) {
      offer(outbox, Records.RESOURCE + resource.id(), resource.changedAt());
    }
    SyncTables.OUTBOX.putAll(outbox);
    SyncTables.WAITING.set(outbox.size());
    SyncTables.CURSOR.set(Cursor.START);
  }

  private static void offer(Map<String, Map<String, Long>> outbox, String key, long changedAt) {
    Map<String, Long> stamps = new HashMap<>(outbox.getOrDefault(key, Map.of()));
    stamps.putIfAbsent(Copy.REST, changedAt);
    outbox.put(key, stamps);
  }
}
