package dev.samovar.benchmarks;

import dev.samovar.codec.Codecs;
import dev.samovar.entry.ServiceWorker;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import java.util.List;

/** A worker with one service and one stored value. */
@ServiceWorker
public final class Worker implements Library {
  private static final StoredValue<Integer> VISITS = Store.local().value("visits", Codecs.INT, 0);

  public static void main(String[] args) {
    LibraryRpc.serve(new Worker());
  }

  @Override
  public Page echo(Page page) {
    return page;
  }

  @Override
  public List<Page> echoAll(List<Page> pages) {
    return pages;
  }

  @Override
  public int visit() {
    return VISITS.update(visits -> visits + 1);
  }
}
