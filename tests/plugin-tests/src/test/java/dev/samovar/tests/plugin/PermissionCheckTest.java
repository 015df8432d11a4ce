package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PermissionCheckTest extends InProject {
  @Test
  void anApiNeedsItsPermissionRequiredOrOptionalAndItIsNeverAdded() {
    project.java(
        """
        @ServiceWorker class Worker {
          public static void main(String[] args) {
            Async.run(() -> clear());
          }
          static void clear() {
            Chrome.alarms().clearAll().await();
          }
          static void unreachable() {
            Chrome.bookmarks().getTree();
          }
        }
        """);
    assertProblems(
        "Worker.java:6: chrome.alarms.clearAll needs the permission \"alarms\". Add it to"
            + " \"permissions\" or \"optional_permissions\" in manifest.json. If the code does"
            + " without it, add @SuppressCheck(Check.PERMISSION) to the method.");
    assertThat(project.folder.resolve("target/extension")).doesNotExist();

    project.manifest("{\"permissions\": [\"alarms\"]}");
    assertProblems();
    project.manifest("{\"optional_permissions\": [\"alarms\"]}");
    assertProblems();

    project.manifest("{}");
    for (String entry : List.of("permission", "permission:alarms", "permission:alarms.clearAll")) {
      project.suppressedChecks = List.of(entry);
      assertProblems();
    }
    assertThat(project.builtManifest().has("permissions")).isFalse();
    project.suppressedChecks = List.of("permission:alarms.clear", "permision");
    assertProblems(
        "Worker.java:6: chrome.alarms.clearAll needs",
        "pom.xml: <suppressedChecks> names \"permision\", which is not a check. Did you mean"
            + " \"permission\"?");
  }

  @Test
  void anApiNeedsItsManifestKey() {
    project.java(
        """
        @ServiceWorker class Worker {
          public static void main(String[] args) {
            Chrome.action().onClicked().addListener(tab -> {});
          }
        }
        """);
    assertProblems(
        "Worker.java:3: chrome.action.onClicked needs the manifest key \"action\". Add it to"
            + " manifest.json.");
    project.manifest("{\"action\": {}}");
    assertProblems();
  }

  @Test
  void theAnnotationCoversLambdasAndCalleesButNotOtherWaysToThem() {
    project.java(
        """
        @ServiceWorker class Worker {
          public static void main(String[] args) {
            guarded();
            Async.run(() -> shared());
          }
          @SuppressCheck(Check.PERMISSION)
          static void guarded() {
            Async.run(() -> Chrome.bookmarks().getTree());
            onlyFromGuarded();
            shared();
          }
          static void onlyFromGuarded() {
            Chrome.topSites().get();
          }
          static void shared() {
            Chrome.alarms().clearAll();
          }
        }
        """);
    assertProblems("Worker.java:16: chrome.alarms.clearAll needs the permission \"alarms\".");
  }

  @Test
  void aPermissionThatNothingUsesIsAWarning() {
    project
        .java(
            """
            @ServiceWorker class Worker {
              public static void main(String[] args) {
                Chrome.alarms().clearAll();
                byHand();
              }
              @JSBody(script = "chrome.idle.queryState(15);") static native void byHand();
              static void unreachable() {
                Chrome.bookmarks().getTree();
              }
            }
            """)
        .manifest(
            """
            {"permissions": ["alarms", "idle", "activeTab", "unlimitedStorage", "tabs",
              "bookmarks"]}
            """);
    assertProblems(
        "warning manifest.json:2:3: No reachable code uses the permission \"bookmarks\", and the"
            + " Web Store rejects needless ones. Remove it, or add unused-permission:bookmarks to"
            + " the plugin's <suppressedChecks>.");
    assertThat(project.builtManifest().get("permissions")).hasSize(6);
    project.suppressedChecks = List.of("unused-permission:bookmarks");
    assertProblems();
  }
}
