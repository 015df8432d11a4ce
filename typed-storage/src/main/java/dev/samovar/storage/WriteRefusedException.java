package dev.samovar.storage;

/** A content script tried a write that the worker has not opened to it. */
public final class WriteRefusedException extends StorageException {
  private static final long serialVersionUID = 1L;

  WriteRefusedException(String area, String key, String message) {
    super(area, key, message, null);
  }
}
