package dev.samovar.tests.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * The build has had TeaVM compile a call to every generated method. This runs the result, to show
 * that nothing was left out, and that each method uses the name that its annotation states.
 */
@BrowserTest(extension = "target/everycall")
class EveryCallIT {
  @Test
  void everyMethodRunsAndUsesItsOwnName(LoadedExtension extension) throws IOException {
    Map<?, ?> uses = (Map<?, ?>) extension.evaluate(Resources.text("stand-in.js"));

    Path source =
        Path.of(
            "target/generated-sources/everycall/dev/samovar/tests/bindings/everycall/EveryCall.java");
    Set<String> written =
        Pattern.compile("calling\\(\"(.*?)\"\\)")
            .matcher(Files.readString(source))
            .results()
            .map(call -> call.group(1))
            .collect(Collectors.toSet());
    assertThat(written).hasSizeGreaterThan(4000).isEqualTo(uses.keySet());

    Set<String> functions = new TreeSet<>();
    Set<String> events = new TreeSet<>();
    for (Generated.Member member : Generated.membersOfNamespaces()) {
      List<Object> used = List.copyOf((List<?>) uses.get(member.owner() + "." + member.method()));
      assertThat(used).as(member.api()).contains("read " + member.api());
      if (member.isEvent()) {
        events.add(member.api());
      } else if (used.contains("call " + member.api())) {
        functions.add(member.api());
      }
    }
    Set<Object> all =
        uses.values().stream().flatMap(it -> ((List<?>) it).stream()).collect(Collectors.toSet());
    assertThat(events)
        .filteredOn(event -> !all.contains("call " + event + ".addListener"))
        .as("events that take rules, not listeners")
        .containsExactly("declarativeContent.onPageChanged");
    assertThat(Generated.namespaces()).hasSize(87);
    assertThat(functions).hasSize(422);
    assertThat(events).hasSize(194);
  }
}
