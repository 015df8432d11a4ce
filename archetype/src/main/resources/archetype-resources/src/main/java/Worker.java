package $package;

import dev.samovar.entry.ServiceWorker;

/** Chrome runs this when the extension is installed, and again whenever it is needed. */
@ServiceWorker
public final class Worker {
  public static void main(String[] args) {
    TallyRpc.serve(new StoredTally());
    System.out.println("The worker has started");
  }
}
