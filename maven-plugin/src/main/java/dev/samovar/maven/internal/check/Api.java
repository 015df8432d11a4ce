package dev.samovar.maven.internal.check;

import dev.samovar.maven.internal.entry.Host;
import java.util.Arrays;
import java.util.List;

/**
 * What a Chrome API, or the DOM, needs.
 *
 * @param name as shown in messages, such as {@code chrome.tabs.query}
 * @param hosts the names of the {@link dev.samovar.maven.internal.entry.Host}s that have it
 */
public record Api(
    String name,
    int since,
    List<String> permissions,
    List<String> manifestKeys,
    List<String> hosts) {
  /** What {@code setAccessLevel} needs beyond its annotation, on any area but {@code session}. */
  public static final Api ACCESS_LEVEL_OF_ANY_AREA =
      new Api(
          "chrome.storage.StorageArea.setAccessLevel",
          140,
          List.of(),
          List.of(),
          Arrays.stream(Host.values()).map(Host::name).toList());
}
