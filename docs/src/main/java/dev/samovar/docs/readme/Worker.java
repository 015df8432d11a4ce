package dev.samovar.docs.readme;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.action.SetBadgeTextDetails;
import dev.samovar.entry.ServiceWorker;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;

@ServiceWorker
public final class Worker {
  static final StoredMap<Page> PAGES = Store.local().map("pages", PageCodec.INSTANCE);

  public static void main(String[] args) {
    ReadingListRpc.serve(
        page -> {
          PAGES.put(page.url(), page);
          Chrome.action().setBadgeText(SetBadgeTextDetails.create().text("" + PAGES.size()));
        });
  }

  private Worker() {}
}
