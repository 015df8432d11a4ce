package dev.samovar.messaging;

import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.messaging.internal.Incoming;
import dev.samovar.messaging.internal.Link;
import dev.samovar.messaging.internal.Wire;
import org.jspecify.annotations.Nullable;

/** Where the call or topic message that is being handled came from, as Chrome reports it. */
public final class Sender {
  private final Link link;

  private Sender(Link link) {
    this.link = link;
  }

  /**
   * Returns the sender of what this fibre is handling. It stays the same across awaits, and in the
   * fibres that the handler starts.
   *
   * @throws IllegalStateException outside a service handler or topic subscriber
   */
  public static Sender current() {
    Incoming call = Incoming.current();
    if (call == null) {
      throw new IllegalStateException(
          "Sender.current() works only in a service handler or topic subscriber. In a unit test,"
              + " call the service through its Rpc class on the in-memory transport.");
    }
    return new Sender(call.link());
  }

  /** Returns what kind of sender it is. */
  public Caller caller() {
    return switch (link.kind()) {
      case Link.EXTENSION -> Caller.EXTENSION;
      case Link.CONTENT_SCRIPT -> Caller.CONTENT_SCRIPT;
      case Link.OTHER_EXTENSION -> Caller.OTHER_EXTENSION;
      default -> Caller.WEB_PAGE;
    };
  }

  /** Returns the id of its tab, or null if it is in none, like the worker or a popup. */
  public @Nullable Integer tabId() {
    return integer(Wire.get(Wire.get(link.sender(), "tab"), "id"));
  }

  /** Returns the id of its frame, which is 0 for the top one, or null if it is in no tab. */
  public @Nullable Integer frameId() {
    return integer(Wire.get(link.sender(), "frameId"));
  }

  /** Returns the id of its document, or null if Chrome gives none, as for the worker. */
  public @Nullable String documentId() {
    return Wire.text(link.sender(), "documentId");
  }

  /** Returns its origin, which for a content script is the page's. Base trust on this. */
  public @Nullable String origin() {
    return Wire.text(link.sender(), "origin");
  }

  /**
   * Returns the URL that its frame had when it connected. A page that changes its URL without
   * loading may have moved on since.
   */
  public @Nullable String url() {
    return Wire.text(link.sender(), "url");
  }

  /** Returns the id of the extension that it belongs to, or null for a web page. */
  public @Nullable String extensionId() {
    return Wire.text(link.sender(), "id");
  }

  private static @Nullable Integer integer(@Nullable Node node) {
    return Nodes.isInt(node) ? Integer.valueOf((int) Nodes.numberValue(node)) : null;
  }
}
