package dev.samovar.chrome.fetch;

import org.jspecify.annotations.Nullable;

/** A complete HTTP response. Its body has been read, and can be asked for any number of times. */
public abstract class Response {
  Response() {}

  /** Returns the HTTP status. */
  public abstract int status();

  /** Returns whether the status is from 200 to 299. */
  public final boolean ok() {
    return status() >= 200 && status() < 300;
  }

  /** Returns the URL that answered, after any redirects. */
  public abstract String url();

  /** Returns a header, whatever its case; repeated ones are joined by commas. */
  public abstract @Nullable String header(String name);

  /** Returns the body read as UTF-8. */
  public abstract String text();

  /** Returns a copy of the body. */
  public abstract byte[] bytes();
}
