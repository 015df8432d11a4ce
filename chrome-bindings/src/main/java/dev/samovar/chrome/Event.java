package dev.samovar.chrome;

/**
 * Something that Chrome announces.
 *
 * @param <L> the type of its listeners
 */
public interface Event<L> {
  /**
   * Calls the listener each time the event occurs, until the subscription is closed. Each call
   * starts at once on a fibre of its own, so the listener may await. An exception that escapes it
   * goes to the console, and other listeners still run.
   *
   * <p>To have the event wake a stopped service worker, add the listener in {@code main} before the
   * first {@code await()}.
   *
   * @throws ChromeException if the event is not available here
   */
  Subscription addListener(L listener);
}
