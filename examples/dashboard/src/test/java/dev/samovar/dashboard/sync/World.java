package dev.samovar.dashboard.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.model.Snapshot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A Firestore double, the devices that use it, and the true time. */
final class World implements AfterEachCallback {
  final FirestoreDouble firestore = new FirestoreDouble();

  private final List<Device> devices = new ArrayList<>();

  /** A device's clock starts at the real time and only goes forward, so this starts well ahead. */
  private long now = System.currentTimeMillis() + Duration.ofDays(1).toMillis();

  Device device() {
    Device device = new Device(this);
    devices.add(device);
    return device;
  }

  synchronized long tick() {
    now += 5;
    return now;
  }

  synchronized void reach(long time) {
    now = Math.max(now, time);
  }

  synchronized void pass(Duration time) {
    now += time.toMillis();
    firestore.advance(time);
  }

  /** Syncs all devices twice over, and returns the library on which they must then agree. */
  Snapshot converge() {
    devices.forEach(Device::sync);
    devices.forEach(Device::sync);
    Snapshot agreed = devices.get(0).everything();
    for (Device device : devices) {
      assertThat(device.everything()).isEqualTo(agreed);
      assertThat(device.waiting()).isZero();
      assertThat(device.call(() -> Tables.OVERVIEW.get().total()))
          .isEqualTo(agreed.resources().size());
    }
    return agreed;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    devices.forEach(Device::close);
    assertThat(firestore.faults()).isEmpty();
  }
}
