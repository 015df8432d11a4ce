package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.storage.internal.Backend;
import org.jspecify.annotations.Nullable;

/**
 * One claim on an area's Web Lock, from asking to releasing.
 *
 * <p>A page that is frozen, paused in the debugger or showing an alert keeps its locks, and would
 * block every other writer for good. So a holder shows each second that it is alive, by holding one
 * more lock with a new name: its <i>heartbeat</i>. A waiter that sees no change for ten seconds
 * breaks the area's lock.
 *
 * <p>The old holder may wake at any moment, and run for a while before it hears of that. So it
 * writes only within {@link #TRUST_MILLIS} of a moment at which the lock was certainly its own, and
 * whoever breaks a lock keeps everybody out for twice as long.
 */
final class AreaLock {
  private static final int TRUST_MILLIS = 1000;
  private static final int MOST_RENEWALS = 3;

  private final Backend backend;
  private final String name;
  private @Nullable Subscription claim;
  private boolean over;
  private boolean wanted;

  /** At first this is the time of asking, since a page can be frozen before it sees the grant. */
  private double certainAt = Async.now();

  private @Nullable Subscription heartbeat;
  private @Nullable Promise<@Nullable Void> renewal;

  /** While waiting: who held the lock and which heartbeat at the last look, and for how long. */
  private String lastSeen = "";

  private double unchangedMillis;

  AreaLock(Backend backend, String area) {
    this.backend = backend;
    name = Backend.MARK + "/" + area;
  }

  /** Whether less than {@code millis} have passed. It is false if the clock has been set back. */
  static boolean isWithin(double since, int millis) {
    double passed = Async.now() - since;
    return passed >= 0 && passed < millis;
  }

  void acquire() {
    claim = backend.lock(name, false, () -> over = true).await();
  }

  /** Returns whether it is safe to write right now. It asks the browser only if it is in doubt. */
  boolean isHeld() {
    for (int renewals = 0; !over && !isWithin(certainAt, TRUST_MILLIS); renewals++) {
      // A context whose every answer comes too late must not keep the lock by asking for ever.
      over = renewals == MOST_RENEWALS;
      renew();
    }
    return !over;
  }

  /** Whether another context was waiting at the last renewal. */
  boolean isWanted() {
    return wanted;
  }

  void tick(double elapsedMillis) {
    if (claim == null) {
      watchHolder(elapsedMillis);
    } else {
      renew();
    }
  }

  void release() {
    over = true;
    close(claim);
    close(heartbeat);
  }

  private void watchHolder(double elapsedMillis) {
    double asked = Async.now();
    String seen = describeHolder(query());
    unchangedMillis = seen.equals(lastSeen) ? unchangedMillis + elapsedMillis : 0;
    lastSeen = seen;
    // If this context was itself held up while it asked, the answer may be out of date.
    if (unchangedMillis >= Watchdog.STALL_MILLIS
        && claim == null
        && isWithin(asked, TRUST_MILLIS)) {
      unchangedMillis = 0;
      // Our own claim keeps its place in the line, so the waiters go on in their order.
      Subscription broken = backend.lock(name, true, () -> {}).await();
      Async.sleep(2 * TRUST_MILLIS);
      broken.close();
    }
  }

  /** The watchdog and the writer may both ask at once, and then share one renewal. */
  private void renew() {
    if (renewal == null || renewal.isDone()) {
      renewal = Async.run(this::beatAndConfirm);
    }
    renewal.await();
  }

  private void beatAndConfirm() {
    if (over) {
      return;
    }
    String beat = name + "/" + Nodes.stringify(Nodes.ofNumber(Math.random()), 0);
    Subscription next = backend.lock(beat, false, () -> {}).await();
    close(heartbeat);
    heartbeat = next;
    double asked = Async.now();
    Node locks = query();
    // The heartbeat also tells us our own client id, for which the browser has no getter.
    over |= !clientOf(locks, "held", name).equals(clientOf(locks, "held", beat));
    wanted = !clientOf(locks, "pending", name).isEmpty();
    certainAt = asked;
    if (over) {
      next.close();
    }
  }

  @SuppressWarnings("NullAway") // The answer is an object.
  private Node query() {
    return (Node) backend.queryLocks().await().toJs();
  }

  /** Returns the client id of a lock's holder or first waiter, or "" if it has none. */
  private static String clientOf(Node locks, String list, String lock) {
    Node entries = Nodes.get(locks, list);
    for (int i = 0; i < Nodes.length(entries); i++) {
      if (text(Nodes.at(entries, i), "name").equals(lock)) {
        return text(Nodes.at(entries, i), "clientId");
      }
    }
    return "";
  }

  /** Returns a text that changes whenever the lock changes hands or its holder's heart beats. */
  private String describeHolder(Node locks) {
    Node entries = Nodes.get(locks, "held");
    String description = "";
    for (int i = 0; i < Nodes.length(entries); i++) {
      if (text(Nodes.at(entries, i), "name").startsWith(name)) {
        description += Nodes.stringify(Nodes.at(entries, i), 0);
      }
    }
    return description;
  }

  private static String text(@Nullable Node entry, String field) {
    return Nodes.stringValue(Nodes.get(entry, field));
  }

  private static void close(@Nullable Subscription lock) {
    if (lock != null) {
      lock.close();
    }
  }
}
