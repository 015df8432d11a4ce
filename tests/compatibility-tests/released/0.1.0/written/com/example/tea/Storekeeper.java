package com.example.tea;

import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

final class Storekeeper implements Stockroom {
  @Override
  public void fill(String area) {
    Pantry pantry = new Pantry(area);
    Store store = pantry.store;
    pantry.visits.set(3);
    pantry.tea.set(Optional.of(Samples.TEA));
    store.valueWithInitial("id", Codecs.STRING, () -> "first in " + area).get();
    pantry.marked.set(JsonValue.parse("{\"$samovar\": \"removed\"}"));
    store.map("looks", Pantry.LOOK_1).put("first", true);
    store.map("looks", Pantry.LOOK_2).put("second", "sepia");
    pantry.looks.put("third", new Look("light", 125));
    pantry.essay.set("Th\u00e9 \ud83c\udf75 ".repeat(300));
    pantry.motto.set("Short");
    pantry.token.set("secret");
    pantry.stale.set("old");
    pantry.archived.set(new Look("night ".repeat(100), 90));
    pantry.cups.putAll(Map.of("chipped", 1, "https://shop.test/a/b", 2, "__proto__", 3, "", 4));
    pantry.recent.put("b", 2);
    pantry.recent.put("c", 3);
    pantry.recent.put("a", 1);
    pantry.recent.get("b");
    store.value("damaged", Codecs.STRING, "").set("no number");
    pantry.damaged.reset();
  }

  @Override
  public void replaceCup(String area) {
    Pantry pantry = new Pantry(area);
    pantry.store.transaction(
        () -> {
          pantry.cups.remove("chipped");
          pantry.cups.put("\u8336", 5);
        });
  }

  @Override
  public Contents read(String area) {
    Pantry pantry = new Pantry(area);
    return new Contents(
        pantry.visits.get(),
        pantry.tea.get(),
        pantry.id.get(),
        pantry.marked.get(),
        pantry.looks.entries(),
        pantry.essay.get(),
        pantry.motto.get(),
        pantry.token.get(),
        pantry.stale.get(),
        pantry.archived.get(),
        pantry.cups.entries(),
        pantry.recent.entries(),
        pantry.damaged.get(),
        pantry.damaged.backup());
  }

  @Override
  public List<String> addRecent(String area, String key) {
    StoredMap<Integer> recent = new Pantry(area).recent;
    recent.put(key, 0);
    return recent.keys();
  }

  @Override
  public int visit(String area) {
    return new Pantry(area).visits.update(visits -> visits + 1);
  }

  @Override
  public String snapshot(String area) {
    return new Pantry(area).store.snapshot();
  }

  @Override
  public void restore(String area, String snapshot) {
    Pantry pantry = new Pantry(area);
    pantry.store.restore(snapshot, pantry.all());
  }
}
