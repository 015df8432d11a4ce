package dev.samovar.dashboard.library;

import dev.samovar.codec.Codecs;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.ResourceCodec;
import dev.samovar.dashboard.model.Settings;
import dev.samovar.dashboard.model.SettingsCodec;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.Versions;

/**
 * The library's layout in {@code storage.local}, which content scripts cannot read. Any page may
 * read and watch it; projects and resources are written only through {@link Ledger}.
 *
 * <p>Everything is at version 1. A change of shape adds a {@code then} step to its versions.
 */
public final class Tables {
  public static final StoredValue<Settings> SETTINGS =
      Store.local().value("settings", Versions.of(SettingsCodec.INSTANCE), Settings.DEFAULT);

  /** Stands for the inbox in {@link #CURRENT_PROJECT}. No project can have this id. */
  public static final String INBOX_ID = "/inbox";

  /** The id of the project that was opened last, which the side panel shows. */
  public static final StoredValue<String> CURRENT_PROJECT =
      Store.local().value("currentProject", Versions.of(Codecs.STRING), "");

  /** One value rather than a map, since listing a map's keys slows down as the area fills. */
  public static final StoredValue<Projects> PROJECTS =
      Store.local().value("projects", Versions.of(ProjectsCodec.INSTANCE), Projects.NONE);

  /** By id. */
  public static final StoredMap<Resource> RESOURCES =
      Store.local().map("resources", Versions.of(ResourceCodec.INSTANCE));

  public static final StoredValue<Overview> OVERVIEW =
      Store.local().value("overview", Versions.of(OverviewCodec.INSTANCE), Overview.EMPTY);

  private Tables() {}
}
