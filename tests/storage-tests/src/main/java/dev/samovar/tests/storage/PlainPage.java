package dev.samovar.tests.storage;

import dev.samovar.codec.Codecs;
import dev.samovar.entry.ExtensionPage;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;

/** Uses one value and no option, to be weighed. */
@ExtensionPage(name = "plain")
public final class PlainPage {
  private static final StoredValue<Integer> VISITS = Store.local().value("visits", Codecs.INT, 0);

  private PlainPage() {}

  /** Starts the page. */
  public static void main(String[] args) {
    VISITS.update(n -> n + 1);
  }
}
