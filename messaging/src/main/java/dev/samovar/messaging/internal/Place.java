package dev.samovar.messaging.internal;

/** The names of the kinds of context, and of the addresses that messages are sent to. */
public final class Place {
  /** A kind of context, and its address. */
  public static final String WORKER = "worker";

  /** A kind of context, and its address. */
  public static final String OFFSCREEN = "offscreen";

  /** A kind of context. */
  public static final String CONTENT_SCRIPT = "content-script";

  /** A kind of context: any other page of the extension. */
  public static final String PAGE = "page";

  /** The address of pages and content scripts, which are reached through their tab. */
  public static final String TAB = "tab";

  private Place() {}

  /** Returns the address at which a context of this kind is called. */
  static String address(String place) {
    return place.equals(WORKER) || place.equals(OFFSCREEN) ? place : TAB;
  }
}
