package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.samovar.maven.internal.build.BuildResult;
import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.maven.internal.size.Budgets;
import dev.samovar.maven.internal.size.Gzip;
import dev.samovar.testkit.LoadedExtension;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.LinkedHashMap;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/**
 * Prints what parts of the JDK add to a script, after comparing each result in the browser with the
 * JVM's. It takes a minute, so it runs only when named; docs/java-support.md has the command.
 */
class JdkCosts extends InProject {
  /** Each is an expression of {@code int n} and {@code String s}; the first is the base. */
  private static final String SAMPLES =
      """
      nothing | s + n
      await | Async.start(() -> { Async.sleep(n); return s; }).await()
      ArrayList | new ArrayList<>(List.of(s, "b")).get(n - 6)
      HashMap | new HashMap<>(Map.of(s, n)).get(s)
      TreeMap | new TreeMap<>(Map.of(s, n)).firstKey()
      sorting | Stream.of(s, "b").sorted(Comparator.comparing(String::length)).toList().get(0)
      stream | Stream.of(s, "").filter(t -> !t.isEmpty()).map(t -> t + n).collect(Collectors.joining())
      StringBuilder | new StringBuilder(s).append(n).reverse()
      long and double to text | n * 1e-5 + " " + ((long) n << 40)
      split at a plain separator | s.split(",")[0]
      parseInt | Integer.parseInt("4" + n)
      parseDouble | Double.parseDouble("0." + n)
      toLowerCase | s.toLowerCase()
      toLowerCase(Locale.ROOT) | s.toLowerCase(Locale.ROOT)
      Character.isLetter | Character.isLetter(s.charAt(0))
      getBytes and Base64 | Base64.getEncoder().encodeToString(s.getBytes(java.nio.charset.StandardCharsets.UTF_8))
      URI | java.net.URI.create("https://example.com/" + n).getPath()
      BigDecimal | new java.math.BigDecimal("0.1").multiply(java.math.BigDecimal.valueOf(n))
      Instant | java.time.Instant.ofEpochSecond(n)
      LocalDate | java.time.LocalDate.of(2026, 1, n).plusMonths(n)
      regular expression | s.replaceAll("[a-e]+", "-")
      String.format | String.format("%s %d", s, n)
      """;

  private static final String ENTRY =
      """
      import java.util.stream.*;
      @OnDemandScript public class Sample%d {
        public static void main(String[] args) { show(compute(number(), text())); }
        public static String compute(int n, String s) { return "" + (%s); }
        @JSBody(script = "return 7;") static native int number();
        @JSBody(script = "return 'Tea,Cake';") static native String text();
        @JSBody(params = "text", script = "self.result = text;") static native void show(String text);
      }
      """;

  @Test
  void print() throws Exception {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    for (String sample : SAMPLES.lines().toList()) {
      String[] cells = sample.split(" \\| ", 2);
      project.java(ENTRY.formatted(numbers.size(), cells[1]));
      numbers.put(cells[0], numbers.size());
    }
    project.budgets = new Budgets(0, 0, Map.of());
    BuildResult build = project.build(Mode.RELEASE);
    assertThat(build.problems()).isEmpty();
    build.sizeReport().forEach(System.out::println);
    int base = Gzip.size(project.output("sample0.js"));
    System.out.println("base: " + base + " bytes");
    URL classes = project.folder.resolve("target/classes").toUri().toURL();
    SoftAssertions results = new SoftAssertions();
    try (URLClassLoader jvm = new URLClassLoader(new URL[] {classes});
        LoadedExtension extension =
            LoadedExtension.from(project.folder.resolve("target/extension")).launch()) {
      for (Map.Entry<String, Integer> sample : numbers.entrySet()) {
        String script = project.output("sample" + sample.getValue() + ".js");
        System.out.printf("%s: +%.1f KB%n", sample.getKey(), (Gzip.size(script) - base) / 1024.0);
        Page page = extension.openTab("about:blank");
        page.addScriptTag(new Page.AddScriptTagOptions().setContent(script));
        results
            .assertThat(page.waitForFunction("self.result").jsonValue())
            .as(sample.getKey())
            .isEqualTo(
                jvm.loadClass("app.Sample" + sample.getValue())
                    .getMethod("compute", int.class, String.class)
                    .invoke(null, 7, "Tea,Cake"));
        page.close();
      }
    }
    results.assertAll();
  }
}
