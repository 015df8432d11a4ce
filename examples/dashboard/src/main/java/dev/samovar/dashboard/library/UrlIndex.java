package dev.samovar.dashboard.library;

import dev.samovar.codec.Codecs;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.Versions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds resources by address without reading the others. */
public final class UrlIndex {
  /** The ids of the resources whose {@link Urls#identity} has a given hash. */
  private static final StoredMap<List<String>> IDS =
      Store.local().map("urls", Versions.of(Codecs.list(Codecs.STRING)));

  private UrlIndex() {}

  /** The saved resources that have any of these addresses, by {@link Urls#identity}. */
  public static Map<String, Resource> find(List<String> urls) {
    Set<String> identities = new HashSet<>();
    Set<String> keys = new HashSet<>();
    for (String url : urls) {
      String identity = Urls.identity(url);
      identities.add(identity);
      keys.add(key(identity));
    }
    List<String> ids = new ArrayList<>();
    for (List<String> candidates : IDS.getAll(keys).values()) {
      ids.addAll(candidates);
    }
    Map<String, Resource> found = new HashMap<>();
    for (Resource resource : Tables.RESOURCES.getAll(ids).values()) {
      String identity = Urls.identity(resource.url());
      if (identities.contains(identity)) {
        found.put(identity, resource);
      }
    }
    return found;
  }

  /** The saved resource that has this address, tracking parameters and the like aside. */
  public static @Nullable Resource find(String url) {
    return find(List.of(url)).get(Urls.identity(url));
  }

  static void update(List<Edit<Resource>> edits) {
    List<Edit<String>> moves = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (Edit<Resource> edit : edits) {
      String from = keyOf(edit.before());
      String to = keyOf(edit.after());
      if (from == null || !from.equals(to)) {
        moves.add(new Edit<>(edit.id(), from, to));
        keys.add(from);
        keys.add(to);
      }
    }
    keys.remove(null);
    Map<String, List<String>> buckets = new HashMap<>(IDS.getAll(keys));
    for (Edit<String> move : moves) {
      String from = move.before();
      String to = move.after();
      if (from != null) {
        List<String> ids = new ArrayList<>(buckets.getOrDefault(from, List.of()));
        ids.remove(move.id());
        buckets.put(from, ids);
      }
      if (to != null) {
        List<String> ids = new ArrayList<>(buckets.getOrDefault(to, List.of()));
        ids.add(move.id());
        buckets.put(to, ids);
      }
    }
    List<String> emptied = new ArrayList<>();
    for (String key : keys) {
      if (buckets.getOrDefault(key, List.of()).isEmpty()) {
        buckets.remove(key);
        emptied.add(key);
      }
    }
    IDS.putAll(buckets);
    IDS.removeAll(emptied);
  }

  private static @Nullable String keyOf(@Nullable Resource resource) {
    return resource == null ? null : key(Urls.identity(resource.url()));
  }

  /** The Java language fixes a string's hash code, so it can be stored. */
  private static String key(String identity) {
    return Integer.toHexString(identity.hashCode());
  }
}
