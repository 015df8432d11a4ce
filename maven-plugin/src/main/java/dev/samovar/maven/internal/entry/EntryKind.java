package dev.samovar.maven.internal.entry;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The entry-point annotations of {@code dev.samovar.entry}, and what each makes. */
public enum EntryKind {
  SERVICE_WORKER("ServiceWorker", "worker", false, Host.WORKER),
  POPUP("Popup", "popup", true, Host.PAGE),
  NEW_TAB("NewTab", "newtab", true, Host.PAGE),
  OPTIONS("Options", "options", true, Host.PAGE),
  SIDE_PANEL("SidePanel", "sidepanel", true, Host.PAGE),
  DEVTOOLS_PAGE("DevToolsPage", "devtools", true, Host.DEVTOOLS),
  DEVTOOLS_PANEL("DevToolsPanel", null, true, Host.DEVTOOLS),
  OFFSCREEN("Offscreen", null, true, Host.OFFSCREEN),
  EXTENSION_PAGE("ExtensionPage", null, true, Host.PAGE),
  CONTENT_SCRIPT("ContentScript", null, false, Host.CONTENT_SCRIPT),
  INJECTED_SCRIPT("InjectedScript", null, false, Host.CONTENT_SCRIPT),
  ON_DEMAND_SCRIPT("OnDemandScript", null, false, Host.PAGE),
  WEB_WORKER("WebWorker", null, false, Host.WEB_WORKER);

  final @Nullable String fixedName;
  final boolean hasPage;
  final Host host;
  private final String simpleName;

  EntryKind(String simpleName, @Nullable String fixedName, boolean hasPage, Host host) {
    this.simpleName = simpleName;
    this.fixedName = fixedName;
    this.hasPage = hasPage;
    this.host = host;
  }

  /** Returns the annotation as users write it, such as {@code @Popup}. */
  public String annotation() {
    return "@" + simpleName;
  }

  static Optional<EntryKind> ofDescriptor(String descriptor) {
    return Arrays.stream(values())
        .filter(kind -> descriptor.equals("Ldev/samovar/entry/" + kind.simpleName + ";"))
        .findFirst();
  }
}
