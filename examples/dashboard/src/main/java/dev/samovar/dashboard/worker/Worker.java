package dev.samovar.dashboard.worker;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.runtime.OnInstalledReason;
import dev.samovar.chrome.tabs.CreateProperties;
import dev.samovar.dashboard.ai.Ai;
import dev.samovar.dashboard.classify.BuiltInClassifier;
import dev.samovar.dashboard.classify.ClassifierChain;
import dev.samovar.dashboard.library.Ledger;
import dev.samovar.dashboard.library.Library;
import dev.samovar.dashboard.library.LibraryRpc;
import dev.samovar.dashboard.library.StoredLibrary;
import dev.samovar.dashboard.library.Vocabularies;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.save.ReceiptsRpc;
import dev.samovar.dashboard.save.SaveQueue;
import dev.samovar.dashboard.save.SmartSaveRpc;
import dev.samovar.dashboard.save.TabReceipts;
import dev.samovar.dashboard.sync.SyncWorker;
import dev.samovar.dashboard.welcome.WelcomePage;
import dev.samovar.entry.Scripts;
import dev.samovar.entry.ServiceWorker;
import dev.samovar.messaging.Messaging;
import dev.samovar.storage.AccessLevel;
import dev.samovar.storage.Store;

/** Builds the services and connects them. Nothing here awaits, so no event is missed. */
@ServiceWorker
public final class Worker {
  private Worker() {}

  public static void main(String[] args) {
    Ledger ledger = new Ledger(SyncWorker.start());
    ClassifierChain classifiers =
        new ClassifierChain(Ai::classifier, new BuiltInClassifier(Vocabularies::of));
    Library library = new StoredLibrary(ledger);
    QueueAlarm alarm = new QueueAlarm();
    SaveQueue queue = new SaveQueue(ledger, classifiers, alarm);
    TabReceipts receipts = new TabReceipts(queue, library);
    TabSaver saver = new TabSaver(queue, receipts);

    Messaging.setMaxMessageLength(Limits.MESSAGE);
    LibraryRpc.serve(library);
    SmartSaveRpc.serve(saver);
    ReceiptsRpc.serve(receipts);
    SaveTriggers.listen(saver);
    alarm.onRing(queue::resume);
    Chrome.runtime().onInstalled().addListener(details -> installed(details.reason()));
    // Listening is enough to have the worker started, and so the queue resumed, with the browser.
    Chrome.runtime().onStartup().addListener(() -> {});

    // Keys and tokens are stored in this area. Chrome remembers the level, but setting it at each
    // start also covers a worker that was stopped during installation.
    Async.run(() -> Store.local().setAccessLevel(AccessLevel.TRUSTED_CONTEXTS));
    Async.run(queue::resume);
  }

  private static void installed(OnInstalledReason reason) {
    SaveTriggers.createMenus();
    if (reason == OnInstalledReason.INSTALL) {
      Chrome.tabs().create(CreateProperties.create().url(Scripts.url(WelcomePage.class))).await();
    }
  }
}
