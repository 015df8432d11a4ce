package dev.samovar.dashboard.library;

import static java.util.Objects.requireNonNull;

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
  private static final int HASH_LENGTH = 8;

  /**
   * One entry for each resource: the hash of its {@link Urls#identity}, a space and its id. Entries
   * share 256 buckets, since Chrome's time for any write grows with the number of keys in the area.
   */
  private static final StoredMap<List<String>> BUCKETS =
      Store.local().map("urls", Versions.of(Codecs.list(Codecs.STRING)));

  private UrlIndex() {}

  /** The saved resources that have any of these addresses, by {@link Urls#identity}. */
  public static Map<String, Resource> find(List<String> urls) {
    Set<String> identities = new HashSet<>();
    Set<String> hashes = new HashSet<>();
    Set<String> keys = new HashSet<>();
    for (String url : urls) {
      String identity = Urls.identity(url);
      identities.add(identity);
      hashes.add(hash(identity));
      keys.add(bucketOf(hash(identity)));
    }
    List<String> ids = new ArrayList<>();
    for (List<String> bucket : BUCKETS.getAll(keys).values()) {
      for (String entry : bucket) {
        if (hashes.contains(entry.substring(0, HASH_LENGTH))) {
          ids.add(entry.substring(HASH_LENGTH + 1));
        }
      }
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
    List<String> leaving = new ArrayList<>();
    List<String> arriving = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (Edit<Resource> edit : edits) {
      String from = entryOf(edit.before());
      String to = entryOf(edit.after());
      if (from != null && !from.equals(to)) {
        leaving.add(from);
        keys.add(bucketOf(from));
      }
      if (to != null && !to.equals(from)) {
        arriving.add(to);
        keys.add(bucketOf(to));
      }
    }
    Map<String, List<String>> stored = BUCKETS.getAll(keys);
    Map<String, List<String>> buckets = new HashMap<>();
    for (String key : keys) {
      buckets.put(key, new ArrayList<>(stored.getOrDefault(key, List.of())));
    }
    for (String entry : leaving) {
      requireNonNull(buckets.get(bucketOf(entry))).remove(entry);
    }
    for (String entry : arriving) {
      requireNonNull(buckets.get(bucketOf(entry))).add(entry);
    }
    List<String> emptied = new ArrayList<>();
    for (String key : keys) {
      if (requireNonNull(buckets.get(key)).isEmpty()) {
        buckets.remove(key);
        emptied.add(key);
      }
    }
    BUCKETS.putAll(buckets);
    BUCKETS.removeAll(emptied);
  }

  private static @Nullable String entryOf(@Nullable Resource resource) {
    return resource == null ? null : hash(Urls.identity(resource.url())) + " " + resource.id();
  }

  /** The Java language fixes a string's hash code, so it can be stored. */
  private static String hash(String identity) {
    // The sign bit gives every hash the same length.
    return Integer.toHexString(identity.hashCode() | Integer.MIN_VALUE);
  }

  /** The lowest byte of a hash, or of the one that an entry starts with. */
  private static String bucketOf(String entry) {
    return entry.substring(HASH_LENGTH - 2, HASH_LENGTH);
  }
}
