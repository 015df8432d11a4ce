package dev.samovar.messaging.internal;

import dev.samovar.codec.internal.Node;
import org.jspecify.annotations.Nullable;

/** One end of an ordered, two-way channel. */
public abstract class Link {
  public static final int EXTENSION = 0;
  public static final int CONTENT_SCRIPT = 1;
  public static final int OTHER_EXTENSION = 2;
  public static final int WEB_PAGE = 3;

  /** Whether it carries one message and one reply, as {@code sendMessage} does. */
  protected boolean single;

  /** Whether it ended without ever reaching a receiver. */
  protected boolean unreached;

  /** Whether its end may go unnoticed while it is idle, so that it is good for only one call. */
  protected boolean disposable;

  @Nullable Node sender;
  int kind = WEB_PAGE;
  private @Nullable String caller;

  protected Link() {}

  /** Sends a message, and returns false if it could not be sent. */
  public abstract boolean post(Node message);

  /** Ends the link. Only the other side is told. */
  public void close() {}

  /**
   * Records who opened the link. This is the one place where trust is decided.
   *
   * @param from Chrome's {@code MessageSender}
   * @param ownId this extension's id
   */
  public final Link openedBy(@Nullable Node from, String ownId) {
    sender = from;
    if (Wire.is(from, "id", ownId)) {
      // Chrome may leave out a worker's origin, but never that of a frame.
      boolean own =
          Wire.has(from, "origin")
              ? Wire.is(from, "origin", "chrome-extension://".concat(ownId))
              : !Wire.has(from, "tab") && !Wire.has(from, "documentId");
      kind = own ? EXTENSION : CONTENT_SCRIPT;
    } else if (Wire.has(from, "id")) {
      kind = OTHER_EXTENSION;
    }
    return this;
  }

  public final @Nullable Node sender() {
    return sender;
  }

  public final int kind() {
    return kind;
  }

  /** Names the document or worker at the other end, whichever of its links this is. */
  final String caller() {
    if (caller == null) {
      String name = Wire.text(sender, Wire.has(sender, "documentId") ? "documentId" : "id");
      caller = name == null ? "" : name;
    }
    return caller;
  }
}
