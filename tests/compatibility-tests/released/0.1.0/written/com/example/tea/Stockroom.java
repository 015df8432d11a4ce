package com.example.tea;

import dev.samovar.codec.Json;
import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.Service;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Stores and reads an item of each kind in the area local, sync or session. */
@Service
public interface Stockroom {
  void fill(String area);

  /** Sets one entry and removes another in one commit, which takes a tombstone. */
  void replaceCup(String area);

  Contents read(String area);

  /** Adds to the bounded map, and returns the keys that it has then. */
  List<String> addRecent(String area, String key);

  int visit(String area);

  String snapshot(String area);

  void restore(String area, String snapshot);

  /** The third version of a value. The first was a boolean, and the second a string. */
  @Json
  record Look(String theme, int zoom) {}

  /** All that an area holds. */
  @Json
  record Contents(
      int visits,
      Optional<Tea> tea,
      String id,
      JsonValue marked,
      Map<String, Look> looks,
      String essay,
      String motto,
      String token,
      String stale,
      Look archived,
      Map<String, Integer> cups,
      Map<String, Integer> recent,
      int damaged,
      Optional<JsonValue> backup) {}
}
