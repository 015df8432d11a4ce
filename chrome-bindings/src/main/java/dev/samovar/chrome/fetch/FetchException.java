package dev.samovar.chrome.fetch;

/** A request got no complete response. An HTTP error status is a {@link Response}, not this. */
public final class FetchException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why a request failed. */
  public enum Kind {
    /** The request could not be made, or the connection failed or was refused by the browser. */
    NETWORK,
    /** The whole response did not arrive within the request's timeout. */
    TIMEOUT,
    /** {@link Fetch#abort()} was called. */
    ABORTED
  }

  private final Kind kind;

  FetchException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  /** Returns why the request failed. */
  public Kind kind() {
    return kind;
  }
}
