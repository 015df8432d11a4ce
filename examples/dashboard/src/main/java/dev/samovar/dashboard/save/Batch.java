package dev.samovar.dashboard.save;

import dev.samovar.codec.Json;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.Versions;
import java.util.List;

/**
 * The progress of bulk saving.
 *
 * @param waiting the ids of the resources that are stored but not yet filed
 * @param added the number of resources stored since the queue was last empty
 * @param repeats the number of addresses left out in that time because they were saved already
 */
@Json
public record Batch(List<String> waiting, int added, int repeats) {
  public static final Batch NONE = new Batch(List.of(), 0, 0);

  public static final StoredValue<Batch> STORED =
      Store.local().value("batch", Versions.of(BatchCodec.INSTANCE), NONE);

  public int filed() {
    return added - waiting.size();
  }
}
