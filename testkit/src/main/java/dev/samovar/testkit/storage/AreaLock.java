package dev.samovar.testkit.storage;

import dev.samovar.chrome.Subscription;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A Web Lock: granted in the order of asking, and freed when its holder's context ends. */
final class AreaLock {
  private record Claim(ContextBackend context, Consumer<Subscription> grant) {}

  /** The head holds the lock. */
  private final Queue<Claim> claims = new ArrayDeque<>();

  void request(ContextBackend context, Consumer<Subscription> grant) {
    Claim claim = new Claim(context, grant);
    claims.add(claim);
    if (claims.size() == 1) {
      grant(claim);
    }
  }

  void forget(ContextBackend context) {
    drop(claim -> claim.context().equals(context));
  }

  private void grant(Claim claim) {
    claim.grant().accept(() -> drop(claim::equals));
  }

  private void drop(Predicate<Claim> which) {
    Claim holder = claims.peek();
    claims.removeIf(which);
    Claim next = claims.peek();
    if (next != null && !next.equals(holder)) {
      grant(next);
    }
  }
}
