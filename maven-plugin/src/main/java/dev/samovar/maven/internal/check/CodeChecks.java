package dev.samovar.maven.internal.check;

import dev.samovar.maven.internal.check.CodeFacts.Await;
import dev.samovar.maven.internal.check.CodeFacts.Use;
import dev.samovar.maven.internal.entry.EntryKind;
import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.entry.Host;
import dev.samovar.maven.internal.manifest.Manifest;
import dev.samovar.maven.internal.manifest.Permissions;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Holds what the scripts do against the manifest and the places where they run. */
public final class CodeChecks {
  private final Manifest manifest;
  private final Suppressions suppressions;
  private final Places places;
  private final Problems problems;
  private final Set<String> usedPermissions = new HashSet<>();
  private int newestApi;

  /** Prepares to check the scripts of one extension. */
  public CodeChecks(
      Manifest manifest, List<String> suppressedChecks, Places places, Problems problems) {
    this.manifest = manifest;
    this.suppressions = new Suppressions(suppressedChecks);
    this.places = places;
    this.problems = problems;
    suppressions.validate(problems);
  }

  /** Checks one script. */
  public void check(EntryPoint entry, CodeFacts facts) {
    for (Use use : facts.uses()) {
      usedPermissions.addAll(use.api().permissions());
      // No permission would help where the API does not exist.
      if (exists(use.api(), entry)) {
        checkPermission(use);
        checkVersion(use);
      } else if (applies(Check.CONTEXT, use)) {
        problems.error(
            places.of(use.at()),
            use.api().name()
                + " does not exist in "
                + entry.host().description()
                + ", where "
                + entry
                + " runs. "
                + advice(entry.host(), use.api())
                + Check.CONTEXT.escape("this line never runs there"));
      }
    }
    for (Await await : facts.awaits()) {
      if (!suppressions.covers(Check.AWAIT, await.through())) {
        problems.error(
            places.of(await.at()),
            await.through()
                + " waits, but it is reached from the plain JavaScript callback at "
                + places.of(await.callback())
                + ", which cannot be suspended. Wrap a DOM listener in Async.listener(...), or move the work into Async.run(() -> ...)."
                + Check.AWAIT.escape("it never has to wait there"));
      }
    }
  }

  /** Returns the Chrome version that the checked scripts need, or 0 if any will do. */
  public int neededVersion() {
    return newestApi;
  }

  /**
   * Warns of permissions that nothing uses. Call it after every script was checked.
   *
   * @param scripts the text of all scripts, since JavaScript may use Chrome without the bindings
   */
  public void checkUnusedPermissions(Collection<String> scripts) {
    manifest
        .permissions()
        .forEach(
            (permission, place) -> {
              Pattern byHand =
                  Pattern.compile("\\b(chrome|browser)\\??\\." + Pattern.quote(permission) + "\\b");
              if (Permissions.onlyUnlocksApi(permission, manifest)
                  && !usedPermissions.contains(permission)
                  && !suppressions.covers(Check.UNUSED_PERMISSION, permission)
                  && scripts.stream().noneMatch(script -> byHand.matcher(script).find())) {
                problems.warning(
                    place,
                    "No reachable code uses the permission \""
                        + permission
                        + "\", and the Web Store rejects needless ones. Remove it, or add unused-permission:"
                        + permission
                        + " to the plugin's <suppressedChecks>.");
              }
            });
  }

  private static boolean exists(Api api, EntryPoint entry) {
    // The build cannot tell which page loads an on-demand script.
    return api.hosts().contains(entry.host().name())
        || (entry.kind() == EntryKind.ON_DEMAND_SCRIPT
            && api.hosts().contains(Host.DEVTOOLS.name()));
  }

  private static String advice(Host host, Api api) {
    if (api.hosts().equals(List.of(Host.DEVTOOLS.name()))) {
      return "Use it in a @DevToolsPage or @DevToolsPanel.";
    }
    if (host == Host.MAIN_WORLD || host == Host.WEB_WORKER) {
      return "Use it in "
          + (host == Host.MAIN_WORLD ? "an isolated content script" : "the page")
          + ", and exchange the data with postMessage.";
    }
    return api.hosts().contains(Host.WORKER.name())
        ? "Use it in the service worker, and ask that through a service."
        : "Use it in a page or an @Offscreen document that has it.";
  }

  private void checkPermission(Use use) {
    if (!applies(Check.PERMISSION, use)) {
      return;
    }
    Api api = use.api();
    String escape = Check.PERMISSION.escape("the code does without it");
    if (!api.permissions().isEmpty()
        && api.permissions().stream().noneMatch(manifest.permissions()::containsKey)) {
      problems.error(
          places.of(use.at()),
          api.name()
              + " needs the permission "
              + either(api.permissions())
              + ". Add it to \"permissions\" or \"optional_permissions\" in "
              + manifest.place("")
              + "."
              + escape);
    }
    if (!api.manifestKeys().isEmpty() && api.manifestKeys().stream().noneMatch(manifest::hasKey)) {
      problems.error(
          places.of(use.at()),
          api.name()
              + " needs the manifest key "
              + either(api.manifestKeys())
              + ". Add it to "
              + manifest.place("")
              + "."
              + escape);
    }
  }

  private void checkVersion(Use use) {
    if (!applies(Check.VERSION, use)) {
      return;
    }
    int since = use.api().since();
    newestApi = Math.max(newestApi, since);
    int minimum = manifest.minimumChromeVersion().orElse(since);
    if (minimum >= since) {
      return;
    }
    boolean isForArea = use.api().equals(Api.ACCESS_LEVEL_OF_ANY_AREA);
    String text =
        use.api().name()
            + " needs Chrome "
            + since
            + (isForArea ? " for any area but session" : "")
            + ", but \"minimum_chrome_version\" is "
            + minimum
            + " ("
            + manifest.place("/minimum_chrome_version")
            + "). Raise it, or remove it to have it computed."
            + Check.VERSION.escape("the code first asks whether the API is there");
    // Projects with a lower minimum built before this check knew of areas, so it only warns.
    if (isForArea) {
      problems.warning(places.of(use.at()), text);
    } else {
      problems.error(places.of(use.at()), text);
    }
  }

  private boolean applies(Check check, Use use) {
    return use.checks().contains(check) && !suppressions.covers(check, use.api().name());
  }

  private static String either(List<String> names) {
    return names.stream().map(name -> '"' + name + '"').collect(Collectors.joining(" or "));
  }
}
