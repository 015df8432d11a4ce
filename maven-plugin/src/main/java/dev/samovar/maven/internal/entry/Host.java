package dev.samovar.maven.internal.entry;

/** Where a script runs. The first five are named as in {@code dev.samovar.chrome.meta.Context}. */
public enum Host {
  WORKER("the service worker"),
  PAGE("an extension page"),
  DEVTOOLS("a DevTools page"),
  OFFSCREEN("an offscreen document"),
  CONTENT_SCRIPT("a content script"),
  MAIN_WORLD("a web page's main world"),
  WEB_WORKER("a Web Worker");

  private final String description;

  Host(String description) {
    this.description = description;
  }

  /** Returns words for messages, such as "the service worker". */
  public String description() {
    return description;
  }

  /** Returns whether {@code window} and {@code document} exist. */
  public boolean hasDom() {
    return this != WORKER && this != WEB_WORKER;
  }
}
