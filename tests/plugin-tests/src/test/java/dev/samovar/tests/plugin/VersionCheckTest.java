package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VersionCheckTest extends InProject {
  private static final String WORKER =
      """
      @ServiceWorker class Worker {
        public static void main(String[] args) {
          Tab tab = Chrome.tabs().get(1).await();
          tab.lastAccessed();
          ifThere();
        }
        @SuppressCheck(Check.VERSION)
        static void ifThere() {
          Chrome.sidePanel().getLayout();
        }
      }
      """;

  @Test
  void anApiMustNotBeNewerThanTheMinimum() {
    project.java(WORKER).manifest(manifest("120.0.1"));
    assertProblems(
        "Worker.java:4: chrome.tabs.Tab.lastAccessed needs Chrome 121, but"
            + " \"minimum_chrome_version\" is 120 (manifest.json:1:32). Raise it, or remove it to"
            + " have it computed.");
    project.manifest(manifest("121"));
    assertProblems();
  }

  @Test
  void anAbsentMinimumIsComputedFromWhatIsNotSuppressed() {
    project.java(WORKER).manifest("{\"permissions\": [\"sidePanel\"]}");
    assertProblems();
    assertThat(project.builtManifest().get("minimum_chrome_version").asString()).isEqualTo("121");
  }

  @Test
  void theAccessLevelOfAnyAreaButSessionNeedsChrome140() {
    project
        .withStorage()
        .java(
            """
            import dev.samovar.storage.*; @ServiceWorker class Worker {
              static final Store SESSION = Store.session();
              static final AccessLevel LEVEL = AccessLevel.TRUSTED_CONTEXTS;
              public static void main(String[] args) {
                Store.session().setAccessLevel(LEVEL);
                SESSION.setAccessLevel(LEVEL);
                Store local = Store.local();
                local.setAccessLevel(LEVEL);
                Store.managed().setAccessLevel(LEVEL);
                close(Store.sync());
                Chrome.storage().session().setAccessLevel(null);
                Chrome.storage().sync().setAccessLevel(null);
              }
              static void close(Store any) { any.setAccessLevel(LEVEL); }
            }
            """)
        .manifest("{\"permissions\": [\"storage\"]}");
    assertProblems();
    assertThat(project.builtManifest().get("minimum_chrome_version").asString()).isEqualTo("140");
    project.manifest("{\"permissions\": [\"storage\"], \"minimum_chrome_version\": \"120\"}");
    String warning =
        "warning Worker.java:%d: chrome.storage.StorageArea.setAccessLevel needs Chrome 140 for any"
            + " area but session";
    assertProblems(Stream.of(8, 9, 12, 14).map(warning::formatted).toArray(String[]::new));
  }

  @Test
  void aManifestKeyCountsToo() {
    project.manifest("{\"message_serialization\": \"structured_clone\"}");
    assertProblems();
    assertThat(project.builtManifest().get("minimum_chrome_version").asString()).isEqualTo("148");
    project.manifest(
        "{\"message_serialization\": \"structured_clone\", \"minimum_chrome_version\": \"140\"}");
    assertProblems(
        "warning manifest.json:1:2: Chrome before 148 ignores this, but \"minimum_chrome_version\""
            + " is 140.");
  }

  private static String manifest(String minimum) {
    return "{\"permissions\": [\"sidePanel\"], \"minimum_chrome_version\": \"" + minimum + "\"}";
  }
}
