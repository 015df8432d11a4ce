package dev.samovar.chrome;

/** A Chrome API call failed. The message is the API's name followed by Chrome's own text. */
public class ChromeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String api;
  private final String reason;

  /**
   * Creates the exception.
   *
   * @param api the name under {@code chrome}, such as {@code tabs.get}
   * @param reason what Chrome said
   */
  public ChromeException(String api, String reason) {
    super("chrome.".concat(api).concat(": ").concat(reason));
    this.api = api;
    this.reason = reason;
  }

  /** Returns the name under {@code chrome} of what failed, such as {@code tabs.get}. */
  public String api() {
    return api;
  }

  /** Returns Chrome's own text, such as {@code No tab with id: 7.} */
  public String reason() {
    return reason;
  }
}
