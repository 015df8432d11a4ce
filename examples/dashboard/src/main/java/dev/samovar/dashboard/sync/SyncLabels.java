package dev.samovar.dashboard.sync;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.ui.Failures.BadInput;
import dev.samovar.dashboard.ui.Formats;
import dev.samovar.dashboard.ui.StatusLine;

/** Sync's problems in the user's language, each with what to do about it. */
final class SyncLabels {
  private SyncLabels() {}

  /** Like {@link StatusLine#attempt}, with words for a {@link SyncException} too. */
  static boolean attempt(StatusLine status, Async.Action action) {
    return status.attempt(
        () -> {
          try {
            action.run();
          } catch (SyncException e) {
            throw new BadInput(problem(e.problem(), e.detail()));
          }
        });
  }

  static String problem(Problem problem, String detail) {
    return switch (problem) {
      case NO_PERMISSION -> Messages.syncNoPermission();
      case OFFLINE -> Messages.syncOffline();
      case UNAVAILABLE -> Messages.syncUnavailable(detail);
      case QUOTA -> Messages.syncQuota();
      case DENIED -> Messages.syncDenied(detail);
      case NO_DATABASE -> Messages.syncNoDatabase();
      case REFUSED -> refusal(detail);
      case SESSION_ENDED, SIGNED_OUT -> Messages.syncSessionEnded();
      case NEWER_VERSION -> Messages.syncNewerVersion();
      case DAMAGED -> Messages.syncDamaged(detail);
      case TOO_MANY -> Messages.syncTooMany(detail);
      case STORAGE_FULL -> Messages.syncStorageFull();
      case UNEXPECTED -> Messages.problemUnexpected(detail);
    };
  }

  static String waiting(int count) {
    return count == 1 ? Messages.syncWaitingOne() : Messages.syncWaitingMany(Formats.number(count));
  }

  private static String refusal(String code) {
    return switch (code) {
      case "EMAIL_EXISTS" -> Messages.authEmailExists();
      case "WEAK_PASSWORD" -> Messages.authWeakPassword();
      case "MISSING_PASSWORD" -> Messages.authMissingPassword();
      case "INVALID_EMAIL", "MISSING_EMAIL" -> Messages.authInvalidEmail();
      case "INVALID_LOGIN_CREDENTIALS", "INVALID_PASSWORD", "EMAIL_NOT_FOUND" ->
          Messages.authWrongCredentials();
      case "USER_DISABLED" -> Messages.authDisabled();
      case "OPERATION_NOT_ALLOWED", "PASSWORD_LOGIN_DISABLED", "CONFIGURATION_NOT_FOUND" ->
          Messages.authProviderOff();
      case "ADMIN_ONLY_OPERATION" -> Messages.authSignUpOff();
      case "TOO_MANY_ATTEMPTS_TRY_LATER" -> Messages.authTooManyAttempts();
      default -> Messages.authRefused(code);
    };
  }
}
