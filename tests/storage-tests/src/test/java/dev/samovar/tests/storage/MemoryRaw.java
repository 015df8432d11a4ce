package dev.samovar.tests.storage;

import dev.samovar.chrome.Async;
import dev.samovar.codec.JsonValue;
import dev.samovar.testkit.storage.InMemoryArea;
import dev.samovar.testkit.storage.InMemoryStorage;

/** The in-memory back end's items and counts. */
record MemoryRaw(InMemoryStorage storage) implements Raw {
  @Override
  public JsonValue all(String area) {
    Async.sleep(0);
    JsonValue.Builder all = JsonValue.object();
    area(area).getAll().forEach(all::put);
    return all.build();
  }

  @Override
  public void set(String area, String key, JsonValue item) {
    area(area).set(key, item);
    // As in Chrome, the call takes a turn.
    Async.sleep(0);
  }

  @Override
  public void clear(String area) {
    area(area).clear();
    Async.sleep(0);
  }

  @Override
  public int reads(String area) {
    return area(area).readCalls();
  }

  @Override
  public int writes(String area) {
    return area(area).writeCalls();
  }

  private InMemoryArea area(String name) {
    return switch (name) {
      case "local" -> storage.local();
      case "sync" -> storage.sync();
      default -> storage.session();
    };
  }
}
