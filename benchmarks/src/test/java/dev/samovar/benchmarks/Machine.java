package dev.samovar.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Says where the figures were taken. */
final class Machine {
  private Machine() {}

  static String describe() throws IOException {
    var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    double load = system.getSystemLoadAverage();
    String browser;
    try (ScratchBrowser scratch = new ScratchBrowser()) {
      browser = scratch.product();
    }
    return String.format(
        Locale.ROOT,
        "Measured on %d cores (%s), %.0f GB, %s, Java %s, headless %s.%s",
        system.getAvailableProcessors(),
        processor(),
        system.getTotalMemorySize() / 0x1p30,
        system.getName(),
        System.getProperty("java.version"),
        browser.replace('/', ' '),
        load < 0 ? "" : String.format(Locale.ROOT, " Load average at the start: %.1f.", load));
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    return (Files.exists(info) ? Files.readString(info) : "")
        .lines()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
