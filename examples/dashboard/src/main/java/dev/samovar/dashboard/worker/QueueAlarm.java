package dev.samovar.dashboard.worker;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.alarms.AlarmCreateInfo;
import dev.samovar.dashboard.save.Wakeup;

/** An alarm that rings every half minute while pages wait to be filed. */
final class QueueAlarm implements Wakeup {
  private static final String NAME = "queue";

  void onRing(Runnable listener) {
    Chrome.alarms()
        .onAlarm()
        .addListener(
            alarm -> {
              if (alarm.name().equals(NAME)) {
                listener.run();
              }
            });
  }

  @Override
  public void arm() {
    Chrome.alarms().create(NAME, AlarmCreateInfo.create().periodInMinutes(0.5)).await();
  }

  @Override
  public void disarm() {
    Chrome.alarms().clear(NAME).await();
  }
}
