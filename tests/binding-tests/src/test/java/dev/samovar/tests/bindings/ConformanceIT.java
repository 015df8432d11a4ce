package dev.samovar.tests.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the generated API with what this browser offers in each kind of context. */
class ConformanceIT {
  /** The browser that the schemas come from. A newer one may rightly offer more. */
  private static final int SCHEMA_VERSION = 156;

  private static final Map<String, Map<String, String>> OFFERED = new HashMap<>();
  private static int version;
  private static String platform;

  @BeforeAll
  static void surveyEveryContext() {
    try (LoadedExtension extension =
        LoadedExtension.from(Path.of("src/test/resources/survey")).launch()) {
      survey(extension);
    }
  }

  private static void survey(LoadedExtension extension) {
    version = (int) extension.evaluate("+navigator.userAgent.match(/Chrome\\/(\\d+)/)[1]");
    platform = (String) extension.evaluate("(await chrome.runtime.getPlatformInfo()).os");
    extension
        .openTab("chrome://extensions/")
        .evaluate(
            "extensionId => chrome.developerPrivate.updateExtensionConfiguration({extensionId, userScriptsAccess: true})",
            extension.id());
    Wait.untilEquals(true, () -> extension.worker().evaluate("!!chrome.userScripts"));

    extension.openPage("page.html");
    extension.evaluate(
        "chrome.offscreen.createDocument({url: 'offscreen.html', reasons: ['BLOBS'], justification: 'A test'})");
    DevTools.open(extension.openTab(extension.web().serve("/content", "<p>Tea")));
    Map.of(
            "PAGE",
            "/page.html",
            "OFFSCREEN",
            "/offscreen.html",
            "DEVTOOLS",
            "/devtools.html",
            "CONTENT_SCRIPT",
            "/content")
        .forEach(
            (context, path) -> {
              Wait.untilEquals(
                  true, () -> extension.worker().evaluate("path => path in reports", path));
              OFFERED.put(
                  context, strings(extension.worker().evaluate("path => reports[path]", path)));
            });
    OFFERED.put("WORKER", strings(extension.worker().evaluate("survey()")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"WORKER", "PAGE", "DEVTOOLS", "OFFSCREEN", "CONTENT_SCRIPT"})
  void whatTheBindingsPromiseExists(String context) {
    Set<String> missing =
        new TreeSet<>(generated(it -> it.isPromised(context, platform, version)).keySet());
    missing.removeAll(OFFERED.get(context).keySet());
    missing.removeIf(Resources.names("not-offered.txt"));
    assertThat(missing).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"WORKER", "PAGE", "DEVTOOLS", "OFFSCREEN", "CONTENT_SCRIPT"})
  void whatExistsIsGeneratedForThatContextOrKnownNotToBePublic(String context) {
    Set<String> generated = generated(it -> it.worksIn(context)).keySet();
    Map<String, String> offered = OFFERED.get(context);
    assertThat(offered).containsEntry("runtime.sendMessage", "function");
    Set<String> unknown = new TreeSet<>(offered.keySet());
    unknown.removeAll(generated);
    // Constants and enums have capitals; a namespace or group counts through its members.
    unknown.removeIf(
        name -> name.matches(".*\\.(?!Port\\.)[A-Z].*") || offered.get(name).equals("object"));
    unknown.removeIf(Resources.names("not-generated.txt"));
    assumeTrue(
        version <= SCHEMA_VERSION || unknown.isEmpty(), () -> "Newer than the schemas: " + unknown);
    assertThat(unknown).isEmpty();
  }

  @Test
  void eventsAreGeneratedAsEvents() {
    Map<String, String> offered = OFFERED.get("DEVTOOLS");
    Map<String, Generated.Member> generated = generated(it -> true);
    generated.keySet().retainAll(offered.keySet());
    assertThat(generated)
        .hasSizeGreaterThan(500)
        .allSatisfy(
            (name, member) ->
                assertThat(member.isEvent()).as(name).isEqualTo(offered.get(name).equals("event")));
  }

  @Test
  void constantsHaveTheBrowsersValues() throws ReflectiveOperationException {
    Map<String, String> ours = new TreeMap<>();
    for (Generated.Member member : Generated.membersOfNamespaces()) {
      for (Field constant : Class.forName(member.owner()).getFields()) {
        ours.put(member.api().replaceFirst("\\w+$", constant.getName()), "=" + constant.get(null));
      }
    }
    ours.keySet().retainAll(OFFERED.get("PAGE").keySet());
    assertThat(ours).hasSizeGreaterThan(20);
    assertThat(OFFERED.get("PAGE")).containsAllEntriesOf(ours);
  }

  /** Returns the members by the path at which the browser has them: {@code storage.sync.get}. */
  private static Map<String, Generated.Member> generated(Predicate<Generated.Member> wanted) {
    Map<String, Generated.Member> members = new TreeMap<>();
    Generated.membersOfNamespaces().forEach(member -> add(member.api(), member, wanted, members));
    Generated.membersOf("dev/samovar/chrome/runtime/Port")
        .forEach(member -> add(member.api(), member, wanted, members));
    return members;
  }

  private static void add(
      String path,
      Generated.Member member,
      Predicate<Generated.Member> wanted,
      Map<String, Generated.Member> members) {
    if (wanted.test(member)) {
      members.put(path, member);
      boolean isProperty = OFFERED.values().stream().anyMatch(it -> "object".equals(it.get(path)));
      if (isProperty) {
        Generated.membersOf(member.returns())
            .forEach(inner -> add(path + "." + inner.name(), inner, wanted, members));
      }
    }
  }

  private static Map<String, String> strings(Object survey) {
    Map<String, String> strings = new TreeMap<>();
    ((Map<?, ?>) survey).forEach((name, kind) -> strings.put((String) name, (String) kind));
    return strings;
  }
}
