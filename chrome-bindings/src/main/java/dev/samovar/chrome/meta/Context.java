package dev.samovar.chrome.meta;

/** A kind of place where extension code runs. Each offers a different part of the Chrome API. */
public enum Context {
  /** The extension's service worker. */
  WORKER,
  /** A page of the extension: popup, options, side panel, new tab or any other. */
  PAGE,
  /** The DevTools page and its panels. */
  DEVTOOLS,
  /** An offscreen document. */
  OFFSCREEN,
  /** A content script in its isolated world. */
  CONTENT_SCRIPT
}
