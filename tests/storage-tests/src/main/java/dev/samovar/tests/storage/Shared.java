package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.FOR_ONE_SITE;
import static dev.samovar.tests.storage.Shared.ID;
import static dev.samovar.tests.storage.Shared.NOTE;
import static dev.samovar.tests.storage.Shared.NOTES;
import static dev.samovar.tests.storage.Shared.OTHER;
import static dev.samovar.tests.storage.Shared.RECENT;
import static dev.samovar.tests.storage.Shared.SYNCED;
import static dev.samovar.tests.storage.Shared.THREE_VERSIONS;
import static dev.samovar.tests.storage.Shared.VERSIONED;

import dev.samovar.chrome.Async;
import dev.samovar.codec.Codecs;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.Versions;
import java.util.List;

/** Declarations that several contexts and families of rules use. */
final class Shared {
  /** A number, then its text, then a note: a step that is skipped or repeated shows. */
  static final Versions<Note> THREE_VERSIONS =
      Versions.of(Codecs.INT)
          .then(Codecs.STRING, number -> "n" + number)
          .then(NoteCodec.INSTANCE, title -> new Note(title + "!", List.of()));

  static final StoredValue<Integer> COUNT = Store.local().value("count", Codecs.INT, 0);
  static final StoredValue<Integer> OTHER = Store.local().value("other", Codecs.INT, 0);
  static final StoredValue<Note> NOTE =
      Store.local().value("note", NoteCodec.INSTANCE, Note.of("none"));
  static final StoredMap<Note> NOTES = Store.local().map("notes", NoteCodec.INSTANCE);
  static final StoredValue<Note> VERSIONED =
      Store.local().value("versioned", THREE_VERSIONS, Note.of("none"));
  static final StoredValue<String> SYNCED = Store.sync().value("synced", Codecs.STRING, "");
  static final StoredValue<Integer> SECRET = Store.local().value("secret", Codecs.INT, 0);
  static final StoredValue<Integer> FOR_ONE_SITE = Store.local().value("site", Codecs.INT, 0);
  static final StoredMap<Integer> RECENT = Store.local().map("recent", Codecs.INT).bounded(2);

  /** Different whenever it is computed, and slow enough for others to come in between. */
  static final StoredValue<Double> ID =
      Store.local()
          .valueWithInitial(
              "id",
              Codecs.DOUBLE,
              () -> {
                Async.sleep(20);
                return Math.random();
              });

  private Shared() {}

  /** What the worker does first. */
  static void open() {
    COUNT.openToContentScripts();
    OTHER.openToContentScripts();
    NOTE.openToContentScripts();
    NOTES.openToContentScripts();
    VERSIONED.openToContentScripts();
    SYNCED.openToContentScripts();
    RECENT.openToContentScripts();
    ID.openToContentScripts();
    FOR_ONE_SITE.openToContentScripts("https://trusted.test");
  }
}
