package dev.samovar.tests.storage;

import dev.samovar.codec.JsonValue;

/** Storage as hand-written JavaScript sees it, and the library's calls to it. */
interface Raw {
  /** Returns an object of all the area's items. */
  JsonValue all(String area);

  void set(String area, String key, JsonValue item);

  void clear(String area);

  /** Returns how many calls the library has made to read. */
  int reads(String area);

  /** Returns how many calls the library has made to set or remove. */
  int writes(String area);

  /** Stores the fields of an object, given as for {@link Check#json}, in {@code local}. */
  default void put(String items) {
    JsonValue object = Check.json(items);
    for (String key : object.keys()) {
      set("local", key, object.get(key));
    }
  }

  /** Asserts that {@code local} holds exactly these items. */
  default void holds(String items) {
    Check.equal(Check.json(items), all("local"));
  }
}
