package dev.samovar.storage;

/** Who may use a storage area. */
public enum AccessLevel {
  /** Only the worker and the extension's pages. The default for {@code session}. */
  TRUSTED_CONTEXTS,
  /** Content scripts too. The default for the other areas. */
  TRUSTED_AND_UNTRUSTED_CONTEXTS
}
