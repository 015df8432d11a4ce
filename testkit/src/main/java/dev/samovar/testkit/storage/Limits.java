package dev.samovar.testkit.storage;

import dev.samovar.chrome.Async;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The quotas of one area, enforced in Chrome's order and with its words. */
final class Limits {
  private static final int SYNC_BYTES = 102_400;
  private static final int SYNC_BYTES_PER_ITEM = 8_192;
  private static final int SYNC_ITEMS = 512;
  private static final int OTHER_BYTES = 10_485_760;

  private final boolean sync;
  private final boolean session;

  /** Chrome counts each method's calls apart. */
  private final Map<String, List<Window>> windows = new HashMap<>();

  private double quota;

  /** A span of time that begins with the first call after the last span. */
  private static final class Window {
    private final String name;
    private final int millis;
    private final int allowed;
    private double end = Double.NEGATIVE_INFINITY;
    private int used;

    Window(String name, int millis, int allowed) {
      this.name = name;
      this.millis = millis;
      this.allowed = allowed;
    }

    void count() {
      if (Async.now() > end) {
        end = Async.now() + millis;
        used = 0;
      }
      if (++used > allowed) {
        throw new Refusal("This request exceeds the MAX_WRITE_OPERATIONS_PER_" + name + " quota.");
      }
    }
  }

  Limits(String area) {
    sync = area.equals("sync");
    session = area.equals("session");
    quota = sync ? SYNC_BYTES : OTHER_BYTES;
  }

  double quota() {
    return quota;
  }

  void lift() {
    quota = Double.POSITIVE_INFINITY;
  }

  void checkItem(int bytes) {
    if (sync && bytes > SYNC_BYTES_PER_ITEM) {
      throw new Refusal("Resource::kQuotaBytesPerItem quota exceeded");
    }
  }

  void checkArea(long bytes, int items) {
    if ((double) bytes > quota) {
      throw new Refusal(
          session
              ? "Session storage quota bytes exceeded. Values were not stored."
              : "Resource::kQuotaBytes quota exceeded");
    }
    if (sync && items > SYNC_ITEMS) {
      throw new Refusal("Resource::kMaxItems quota exceeded");
    }
  }

  void countWrite(String method) {
    if (sync) {
      windows
          .computeIfAbsent(
              method,
              unused ->
                  List.of(new Window("MINUTE", 60_000, 120), new Window("HOUR", 3_600_000, 1_800)))
          .forEach(Window::count);
    }
  }
}
