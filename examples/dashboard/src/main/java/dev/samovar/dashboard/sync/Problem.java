package dev.samovar.dashboard.sync;

import dev.samovar.codec.Json;

/** Why signing in or syncing did not work. */
@Json
enum Problem {
  /** The user has taken the host permissions back. */
  NO_PERMISSION,
  OFFLINE,
  /** The service is down or busy. */
  UNAVAILABLE,
  /** The project's quota is used up. */
  QUOTA,
  /** The security rules, or a wrong project id, keep the account out. */
  DENIED,
  NO_DATABASE,
  /** Firebase Auth said no. The detail is its code. */
  REFUSED,
  /** The password has changed, or the account is gone. */
  SESSION_ENDED,
  /** The user signed out in the middle of the work. */
  SIGNED_OUT,
  /** Another device writes a format that this release does not know. */
  NEWER_VERSION,
  /** A document in the cloud is no valid record. The detail is its id. */
  DAMAGED,
  /** A merged list would pass its limit. The detail is the record's name. */
  TOO_MANY,
  STORAGE_FULL,
  UNEXPECTED
}
