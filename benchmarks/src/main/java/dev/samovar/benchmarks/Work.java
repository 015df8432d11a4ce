package dev.samovar.benchmarks;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import java.util.ArrayList;
import java.util.List;

/** The page's side of each case. Each returns a figure that the harness checks. */
final class Work {
  private static final Codec<List<Page>> PAGES = Codecs.list(PageCodec.INSTANCE);
  private static final StoredValue<Integer> COUNTER = Store.local().value("counter", Codecs.INT, 0);

  private final Library library = LibraryRpc.inWorker();
  private final List<StoredValue<Page>> slots = new ArrayList<>();
  private final JsonValue records;
  private final JsonValue damaged;
  private final List<Page> thousand;

  Work(JsonValue records, JsonValue damaged) {
    this.damaged = damaged;
    this.records = records;
    this.thousand = new ArrayList<>(PAGES.decode(records).subList(0, 1000));
    for (int i = 0; i < 20; i++) {
      slots.add(
          Store.local()
              .value("slot" + i, PageCodec.INSTANCE, new Page("none", "", 0, List.of(), null)));
    }
  }

  /** Does one case once; {@code turn} chooses the records. */
  int run(String name, int turn) {
    return switch (name) {
      case "rpc" -> weigh(library.echo(record(turn)));
      case "rpc-large" -> weigh(library.echoAll(thousand));
      case "read20" -> read20();
      case "write20" -> write20(turn);
      case "update" -> update();
      case "write1" -> write1(turn);
      case "validate" -> weigh(PAGES.decode(records));
      case "refuse" -> refuse();
      case "visit" -> library.visit();
      default -> throw new IllegalArgumentException("No case " + name);
    };
  }

  private int read20() {
    List<Promise<Page>> reads = new ArrayList<>();
    for (StoredValue<Page> slot : slots) {
      reads.add(Async.start(slot::get));
    }
    return weigh(Promise.all(reads).await());
  }

  private int write20(int turn) {
    List<Promise<Void>> writes = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      StoredValue<Page> slot = slots.get(i);
      Page page = record(turn + i);
      writes.add(Async.run(() -> slot.set(page)));
    }
    return Promise.all(writes).await().size();
  }

  private int update() {
    int count = 0;
    for (int i = 0; i < 200; i++) {
      count = COUNTER.update(n -> n + 1);
    }
    return count;
  }

  private int write1(int turn) {
    slots.get(0).set(record(turn));
    return 1;
  }

  private int refuse() {
    int refused = 0;
    for (JsonValue page : damaged.asList()) {
      try {
        PageCodec.INSTANCE.decode(page);
      } catch (ValidationException expected) {
        refused++;
      }
    }
    return refused;
  }

  private Page record(int index) {
    return thousand.get(index % thousand.size());
  }

  private static int weigh(List<Page> pages) {
    int weight = 0;
    for (Page page : pages) {
      weight += weigh(page);
    }
    return weight;
  }

  private static int weigh(Page page) {
    return page.title().length() + page.url().length() + page.tags().size();
  }
}
