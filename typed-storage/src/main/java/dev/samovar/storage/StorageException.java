package dev.samovar.storage;

import dev.samovar.chrome.ChromeException;
import org.jspecify.annotations.Nullable;

/**
 * Storage refused to read or write a key, and what was stored is unchanged. Failures of Chrome
 * itself, such as a disk error, come as a {@link ChromeException} instead.
 */
public class StorageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String area;
  private final String key;

  StorageException(String area, String key, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.area = area;
    this.key = key;
  }

  /** Returns the area: {@code local}, {@code sync}, {@code session} or {@code managed}. */
  public String area() {
    return area;
  }

  /** Returns the storage key. For a map's entry that is the map's name, a slash and the key. */
  public String key() {
    return key;
  }

  /** Whether the fault lies with some item, so that writes merged with it may succeed alone. */
  boolean isAboutAnItem() {
    return true;
  }
}
