package dev.samovar.dashboard.sync;

import dev.samovar.codec.Codecs;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.Versions;
import java.util.Map;
import java.util.Optional;

/** Sync's layout in {@code storage.local}, which is closed to content scripts. */
final class SyncTables {
  static final StoredValue<Optional<FirebaseProject>> FIREBASE =
      Store.local().optional("sync.firebase", Versions.of(FirebaseProjectCodec.INSTANCE));

  /** The account that the library belongs to. It stays when the user signs out. */
  static final StoredValue<Optional<Account>> OWNER =
      Store.local().optional("sync.owner", Versions.of(AccountCodec.INSTANCE));

  /** Present while the owner is signed in. */
  static final StoredValue<Optional<Session>> SESSION =
      Store.local().optional("sync.session", Versions.of(SessionCodec.INSTANCE));

  /** The stamps of the edits that the cloud lacks, by the key of their record. */
  static final StoredMap<Map<String, Long>> OUTBOX =
      Store.local().map("sync.outbox", Versions.of(Copy.STAMPS));

  /** The size of the outbox, since listing a map slows down as the area fills. */
  static final StoredValue<Integer> WAITING =
      Store.local().value("sync.waiting", Versions.of(Codecs.INT), 0);

  static final StoredValue<Cursor> CURSOR =
      Store.local().value("sync.cursor", Versions.of(CursorCodec.INSTANCE), Cursor.START);

  private SyncTables() {}

  /** The account's session. Work that checks this in its transaction cannot mix two libraries. */
  static Session sessionOf(Account account) throws SyncException {
    Session session = SESSION.get().orElse(null);
    if (session == null || !session.account().equals(account)) {
      throw new SyncException(Problem.SIGNED_OUT, "");
    }
    return session;
  }
}
