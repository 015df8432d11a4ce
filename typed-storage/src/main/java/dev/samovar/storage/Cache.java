package dev.samovar.storage;

import dev.samovar.chrome.internal.Platform;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/**
 * The items that one context has read from an area and that have not changed since. A change drops
 * the item instead of replacing it, because events and the results of calls arrive in no set order.
 */
class Cache {
  /** Makes the cache reachable only from declarations that ask for it. */
  static class Option {
    Cache of(Area area) {
      if (area.cache == null) {
        area.cache = new Cache(area);
      }
      return area.cache;
    }
  }

  private final Area area;
  private Items known = new Items();
  private int changes;

  private Cache(Area area) {
    this.area = area;
    area.backend.onChanged(area.name, event -> forget(new Items(event).keys()));
    if (Platform.isBrowser()) {
      onPageShow(
          () -> {
            known = new Items();
            changes++;
          });
    }
  }

  Items read(String[] keys) {
    Items found = new Items();
    for (String key : keys) {
      if (!known.has(key)) {
        return fill(keys);
      }
      found.put(key, known.get(key));
    }
    return found;
  }

  void forget(String[] keys) {
    changes++;
    for (String key : keys) {
      known.forget(key);
    }
  }

  private Items fill(String[] keys) {
    int before = changes;
    Items fetched = area.fetchMerged(keys);
    if (changes == before) {
      for (String key : keys) {
        known.put(key, fetched.get(key));
      }
    }
    return fetched;
  }

  @JSFunctor
  private interface Listener extends JSObject {
    void shown();
  }

  // A page in the back/forward cache misses change events.
  @JSBody(params = "listener", script = "addEventListener('pageshow', listener);")
  private static native void onPageShow(Listener listener);
}
