package dev.samovar.storage;

import dev.samovar.chrome.ChromeException;
import dev.samovar.codec.JsonValue;

/** A write would go over one of Chrome's limits. Nothing of it was stored. */
public final class QuotaExceededException extends StorageException {
  private static final long serialVersionUID = 1L;

  /** Chrome's limits. */
  public enum Limit {
    /** The size of the area: 10,485,760 bytes, or 102,400 in {@code sync}. */
    BYTES,
    /** The size of one item in {@code sync}: 8,192 bytes. */
    BYTES_PER_ITEM,
    /** The number of items in {@code sync}: 512. */
    ITEMS,
    /** 120 writes a minute to {@code sync}, which other code has kept using up for a minute. */
    WRITES_PER_MINUTE,
    /** 1,800 writes an hour to {@code sync}, which other code has used up. */
    WRITES_PER_HOUR
  }

  final String chromeText;

  private final int size;

  QuotaExceededException(String area, String key, int size, String chromeText) {
    super(
        area,
        key,
        "\""
            + key
            + "\" ("
            + size
            + " bytes) was not written to "
            + area
            + " storage: "
            + chromeText
            + ". Store less, or less often.",
        null);
    this.size = size;
    this.chromeText = chromeText;
  }

  @Override
  boolean isAboutAnItem() {
    return !chromeText.contains("WRITE_OP");
  }

  /** Returns the typed form of a failed write if it is about a quota, and else the failure. */
  static RuntimeException translate(Area area, Items items, ChromeException failure) {
    if (!failure.reason().contains("quota")) {
      return failure;
    }
    String largest = "";
    int most = -1;
    for (String key : items.keys()) {
      JsonValue item = items.get(key);
      int size = item == null ? 0 : area.backend.sizeOf(key, item);
      if (size > most) {
        largest = key;
        most = size;
      }
    }
    return new QuotaExceededException(area.name, largest, most, failure.reason());
  }

  /** Returns the limit. */
  public Limit limit() {
    // Chrome has spelt these both as kQuotaBytesPerItem and as QUOTA_BYTES_PER_ITEM.
    if (chromeText.contains("PerItem") || chromeText.contains("PER_ITEM")) {
      return Limit.BYTES_PER_ITEM;
    }
    if (chromeText.contains("MaxItems") || chromeText.contains("MAX_ITEMS")) {
      return Limit.ITEMS;
    }
    if (chromeText.contains("PER_MINUTE")) {
      return Limit.WRITES_PER_MINUTE;
    }
    return chromeText.contains("PER_HOUR") ? Limit.WRITES_PER_HOUR : Limit.BYTES;
  }

  /**
   * Returns the bytes of the item under {@link #key()}, which is the largest of the write. They are
   * those of its key and of Chrome's JSON for it; {@code session} itself counts memory instead.
   */
  public int size() {
    return size;
  }
}
