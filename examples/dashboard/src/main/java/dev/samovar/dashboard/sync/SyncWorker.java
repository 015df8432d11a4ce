package dev.samovar.dashboard.sync;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.alarms.AlarmCreateInfo;
import dev.samovar.dashboard.library.ChangeLog;
import org.jspecify.annotations.Nullable;

/**
 * Sync's part of the worker. It syncs on an alarm and when a page asks, and uploads each edit soon.
 */
public final class SyncWorker {
  static final String ALARM = "sync";

  private static final int PERIOD_MINUTES = 5;

  /** Long enough to gather a burst of edits, and well short of the worker's idle limit. */
  private static final int QUIET_MILLIS = 5_000;

  private final Syncer syncer = new Syncer(Http::fetch, Hosts::areAllowed);
  private @Nullable Subscription timer;

  private SyncWorker() {}

  /** Starts listening, without awaiting, and returns the log that the ledger is to tell. */
  public static ChangeLog start() {
    SyncWorker worker = new SyncWorker();
    SyncRpc.serve(worker::sync);
    Chrome.alarms()
        .onAlarm()
        .addListener(
            alarm -> {
              if (alarm.name().equals(ALARM)) {
                worker.sync();
              }
            });
    // The last worker may have left edits behind, and an update of the extension clears alarms.
    worker.soon();
    return new Outbox(worker::soon);
  }

  private SyncStatus sync() {
    keepAlarm(PERIOD_MINUTES);
    return syncer.syncNow();
  }

  private void soon() {
    if (timer != null) {
      timer.close();
    }
    timer = Async.after(QUIET_MILLIS, this::sendEdits);
  }

  /** After a failure only the alarm and the user try again, which spares a service in trouble. */
  private void sendEdits() {
    if (SyncTables.SESSION.get().isPresent()) {
      keepAlarm(0.5);
      if (SyncTables.WAITING.get() > 0 && SyncStatus.STORED.get().problem() == null) {
        syncer.upload();
      }
    }
  }

  private static void keepAlarm(double firstMinutes) {
    if (SyncTables.SESSION.get().isEmpty()) {
      Chrome.alarms().clear(ALARM).await();
    } else if (Chrome.alarms().get(ALARM).await() == null) {
      AlarmCreateInfo timing =
          AlarmCreateInfo.create().delayInMinutes(firstMinutes).periodInMinutes(PERIOD_MINUTES);
      Chrome.alarms().create(ALARM, timing).await();
    }
  }
}
