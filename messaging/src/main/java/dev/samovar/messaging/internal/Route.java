package dev.samovar.messaging.internal;

import static dev.samovar.chrome.meta.Context.CONTENT_SCRIPT;
import static dev.samovar.chrome.meta.Context.DEVTOOLS;
import static dev.samovar.chrome.meta.Context.OFFSCREEN;
import static dev.samovar.chrome.meta.Context.PAGE;
import static dev.samovar.chrome.meta.Context.WORKER;

import dev.samovar.chrome.meta.ChromeApi;
import dev.samovar.codec.internal.UsedByGeneratedCode;

/** The context that a client's calls go to. */
@UsedByGeneratedCode
public final class Route {
  /** One of the addresses in {@link Place}. */
  public final String address;

  public final int tabId;
  public final int frameId;

  /** The destination in words, for errors. Routes with the same name share a connection. */
  final String name;

  /** What the error tells the user to do when nothing is serving there. */
  final String advice;

  private Route(String address, int tabId, int frameId, String name, String advice) {
    this.address = address;
    this.tabId = tabId;
    this.frameId = frameId;
    this.name = name;
    this.advice = advice;
  }

  @UsedByGeneratedCode
  public static Route worker() {
    return new Route(
        Place.WORKER, 0, 0, "the worker", "Call serve in the worker's main, before any await.");
  }

  @ChromeApi(
      value = "offscreen",
      since = 109,
      permissions = "offscreen",
      contexts = {WORKER, PAGE, DEVTOOLS, OFFSCREEN, CONTENT_SCRIPT})
  @UsedByGeneratedCode
  public static Route offscreen() {
    return new Route(
        Place.OFFSCREEN,
        0,
        0,
        "the offscreen document",
        "Create it with Chrome.offscreen() first, and call serve in its main, before any await.");
  }

  @ChromeApi("tabs.connect")
  @UsedByGeneratedCode
  public static Route frame(int tabId, int frameId) {
    String frame = frameId == 0 ? "" : "frame " + Wire.digits(frameId) + " of ";
    return new Route(
        Place.TAB,
        tabId,
        frameId,
        frame + "tab " + Wire.digits(tabId),
        "It may be closed or still loading, or have no content script that calls serve: pages"
            + " opened before the extension was loaded have none, nor do Chrome's own. Only the"
            + " worker and extension pages can call a tab.");
  }
}
