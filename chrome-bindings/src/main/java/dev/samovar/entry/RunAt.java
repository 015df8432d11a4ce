package dev.samovar.entry;

/** When a content script runs. */
public enum RunAt {
  /** Before the page's DOM is built and its scripts run. */
  DOCUMENT_START,
  /** Once the DOM is complete, before images and frames have loaded. */
  DOCUMENT_END,
  /** Between the DOM's completion and just after the page has loaded. */
  DOCUMENT_IDLE
}
