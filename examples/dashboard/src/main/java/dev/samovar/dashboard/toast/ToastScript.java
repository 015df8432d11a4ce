package dev.samovar.dashboard.toast;

import dev.samovar.dashboard.save.Receipt;
import dev.samovar.dashboard.save.Receipts;
import dev.samovar.dashboard.save.ReceiptsRpc;
import dev.samovar.entry.InjectedScript;

/** Runs in a page that has just been saved. It reads no storage, and knows only of that save. */
@InjectedScript(name = "toast")
public final class ToastScript {
  private ToastScript() {}

  public static void main(String[] args) {
    Receipts receipts = ReceiptsRpc.inWorker();
    Toast toast = new Toast(receipts);
    toast.show(
        () -> {
          Receipt stored = receipts.current();
          if (!stored.pending()) {
            return stored;
          }
          toast.draw(stored);
          return receipts.describe(PageReader.read(stored.link()));
        });
  }
}
