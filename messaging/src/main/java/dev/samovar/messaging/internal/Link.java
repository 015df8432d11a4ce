package dev.samovar.messaging.internal;

import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.UsedByGeneratedCode;
import org.jspecify.annotations.Nullable;

/**
 * One end of an ordered, two-way channel between contexts: a port, or a {@code sendMessage} and its
 * reply. The receiving end knows who opened it.
 */
@UsedByGeneratedCode
public abstract class Link {
  // The kinds of sender, from the most trusted to the least. The wire format uses these numbers.
  public static final int EXTENSION = 0;
  public static final int CONTENT_SCRIPT = 1;
  public static final int OTHER_EXTENSION = 2;
  public static final int WEB_PAGE = 3;

  private final @Nullable Node sender;
  private final int kind;
  private final String callerId;

  /** Creates the end that opens a link. It has no sender, and so gets the least trust. */
  protected Link() {
    this(null, WEB_PAGE);
  }

  /**
   * Creates the end that receives a link.
   *
   * @param sender Chrome's {@code MessageSender}
   * @param kind what {@link #kindOf} says of it
   */
  protected Link(@Nullable Node sender, int kind) {
    this.sender = sender;
    this.kind = kind;
    String id = Wire.text(sender, Wire.has(sender, "documentId") ? "documentId" : "id");
    callerId = id == null ? "" : id;
  }

  /**
   * Tells what kind of sender this is. It is the one place where trust is decided.
   *
   * @param sender Chrome's {@code MessageSender}
   * @param ownId this extension's id
   */
  public static int kindOf(@Nullable Node sender, String ownId) {
    if (!Wire.is(sender, "id", ownId)) {
      return Wire.has(sender, "id") ? OTHER_EXTENSION : WEB_PAGE;
    }
    // A content script has the extension's id too, and differs by its origin. Chrome may leave out
    // the origin of a worker, but never that of a frame.
    boolean own =
        Wire.has(sender, "origin")
            ? Wire.is(sender, "origin", "chrome-extension://".concat(ownId))
            : !Wire.has(sender, "tab") && !Wire.has(sender, "documentId");
    return own ? EXTENSION : CONTENT_SCRIPT;
  }

  /** Sends a message, and returns false if it could not be sent. */
  public abstract boolean post(Node message);

  /** Ends the link. The receiver at the other end is told, and the one at this end is not. */
  public void close() {}

  /** Returns whether it carries one message and one reply, as {@code sendMessage} does. */
  protected boolean isOneShot() {
    return false;
  }

  /** Returns whether later calls may use it too, which they may not if it can die unnoticed. */
  protected boolean isReusable() {
    return true;
  }

  /** Returns Chrome's {@code MessageSender}, or null if nothing but its kind is known. */
  public final @Nullable Node sender() {
    return sender;
  }

  /** Returns the kind of its sender, such as {@link #CONTENT_SCRIPT}. */
  public final int kind() {
    return kind;
  }

  /** Returns whether one document or worker opened both links. */
  final boolean hasSameCallerAs(Link other) {
    return callerId.equals(other.callerId);
  }
}
