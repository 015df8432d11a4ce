package dev.samovar.storage;

/**
 * How full a storage area is, as Chrome counts.
 *
 * @param bytes what it holds
 * @param quota what it may hold; {@link Long#MAX_VALUE} with {@code unlimitedStorage}
 */
public record Usage(long bytes, long quota) {
  /** Returns the share of the quota that is used, from 0 to 1. */
  public double fraction() {
    return (double) bytes / (double) quota;
  }
}
