package com.example.tea;

import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.Store;
import dev.samovar.storage.Stored;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.Versions;
import java.util.Optional;

/** The declarations of one area. */
final class Pantry {
  static final Versions<Boolean> LOOK_1 = Versions.of(Codecs.BOOLEAN);
  static final Versions<String> LOOK_2 =
      LOOK_1.then(Codecs.STRING, dark -> dark ? "dark" : "light");
  static final Versions<Stockroom.Look> LOOK_3 =
      LOOK_2.then(Stockroom_LookCodec.INSTANCE, theme -> new Stockroom.Look(theme, 100));

  private static final long CENTURY = 3_155_760_000_000L;

  final Store store;
  final StoredValue<Integer> visits;
  final StoredValue<Optional<Tea>> tea;
  final StoredValue<String> id;
  final StoredValue<JsonValue> marked;
  final StoredMap<Stockroom.Look> looks;
  final StoredValue<String> essay;
  final StoredValue<String> motto;
  final StoredValue<String> token;
  final StoredValue<String> stale;
  final StoredValue<Stockroom.Look> archived;
  final StoredMap<Integer> cups;
  final StoredMap<Integer> recent;
  final StoredValue<Integer> damaged;

  Pantry(String area) {
    store =
        area.equals("local") ? Store.local() : area.equals("sync") ? Store.sync() : Store.session();
    visits = store.value("visits", Codecs.INT, 0);
    tea = store.optional("tea", TeaCodec.INSTANCE);
    id = store.valueWithInitial("id", Codecs.STRING, () -> "made afresh");
    marked = store.value("marked", Codecs.JSON, JsonValue.NULL);
    looks = store.map("looks", LOOK_3);
    essay = store.value("essay", Codecs.STRING, "").compressed();
    motto = store.value("motto", Codecs.STRING, "").compressed();
    token = store.value("token", Codecs.STRING, "").expiringAfter(CENTURY);
    stale = store.value("stale", Codecs.STRING, "expired").expiringAfter(1);
    archived =
        store
            .value("archived", LOOK_3, new Stockroom.Look("", 0))
            .compressed()
            .expiringAfter(CENTURY);
    cups = store.map("cups", Codecs.INT);
    recent = store.map("recent", Codecs.INT).bounded(3);
    damaged = store.value("damaged", Codecs.INT, -1);
  }

  Stored<?>[] all() {
    return new Stored<?>[] {
      visits, tea, id, marked, looks, essay, motto, token, stale, archived, cups, recent, damaged
    };
  }
}
