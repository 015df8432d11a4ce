package dev.samovar.messaging;

/** Who sent a message, as Chrome reports it. Nothing in the message has a say. */
public enum Caller {
  /** This extension's worker or one of its pages, the offscreen document included. */
  EXTENSION,
  /** A content script of this extension. It shares a process with a web page: distrust it. */
  CONTENT_SCRIPT,
  /** Another extension, or a content script of one. */
  OTHER_EXTENSION,
  /** A web page. */
  WEB_PAGE
}
