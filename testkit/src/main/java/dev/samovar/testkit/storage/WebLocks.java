package dev.samovar.testkit.storage;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.JsonValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Web Locks: granted in the order of asking, and freed when their holder's context ends. */
final class WebLocks {
  /** One request for a lock. Its callbacks are never equal to another's. */
  record Claim(String clientId, Consumer<Subscription> onGranted, Runnable onStolen) {}

  /** The claims on each lock. The first of them holds it. */
  private final Map<String, Deque<Claim>> locks = new TreeMap<>();

  void request(String name, boolean steal, Claim claim) {
    Deque<Claim> claims = locks.computeIfAbsent(name, unused -> new ArrayDeque<>());
    if (steal && !claims.isEmpty()) {
      claims.remove().onStolen().run();
      claims.addFirst(claim);
    } else {
      claims.add(claim);
    }
    if (claim.equals(claims.peek())) {
      grant(name, claim);
    }
  }

  void forget(String clientId) {
    for (String name : List.copyOf(locks.keySet())) {
      drop(name, claim -> claim.clientId().equals(clientId));
    }
  }

  /** Returns what {@code navigator.locks.query()} does. */
  JsonValue query() {
    List<JsonValue> held = new ArrayList<>();
    List<JsonValue> pending = new ArrayList<>();
    locks.forEach(
        (name, claims) -> {
          for (Claim claim : claims) {
            (claim.equals(claims.peek()) ? held : pending)
                .add(
                    JsonValue.object().put("name", name).put("clientId", claim.clientId()).build());
          }
        });
    return JsonValue.object()
        .put("held", JsonValue.array(held))
        .put("pending", JsonValue.array(pending))
        .build();
  }

  private void grant(String name, Claim claim) {
    claim.onGranted().accept(() -> drop(name, claim::equals));
  }

  private void drop(String name, Predicate<Claim> which) {
    Deque<Claim> claims = locks.get(name);
    if (claims == null) {
      return;
    }
    Claim holder = claims.peek();
    claims.removeIf(which);
    Claim next = claims.peek();
    if (next == null) {
      locks.remove(name);
    } else if (!next.equals(holder)) {
      grant(name, next);
    }
  }
}
