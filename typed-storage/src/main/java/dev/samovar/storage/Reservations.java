package dev.samovar.storage;

import dev.samovar.chrome.internal.Promises;
import org.jspecify.annotations.Nullable;

/** The line of content scripts that wait for a {@link Reservation}. */
final class Reservations {
  /** A hostile script could otherwise make the line as long as it likes. */
  private static final int MOST_IN_LINE = 8;

  private int inLine;
  private int lastTicket;
  private @Nullable Reservation newest;

  /** The reservation that has the lock, or the last that had it. */
  private @Nullable Reservation granted;

  /** Returns the ticket of a new reservation once that has the lock, or 0 if the line is full. */
  int reserve(Area area) {
    if (inLine == MOST_IN_LINE) {
      return 0;
    }
    inLine++;
    int ticket = ++lastTicket;
    Reservation reservation = new Reservation(area, ticket, newest);
    newest = reservation;
    reservation.awaitGrant();
    granted = reservation;
    Promises.onSettled(reservation.outcome(), (stored, failure) -> leave());
    return ticket;
  }

  /** Returns the reservation with this ticket, if it is still waiting to be used. */
  @Nullable Reservation find(Area area, int ticket) {
    return granted != null && granted.isOpen(area.name, ticket) ? granted : null;
  }

  private void leave() {
    // A used reservation holds on to the script's request, which may be large.
    if (--inLine == 0) {
      newest = null;
      granted = null;
    }
  }
}
