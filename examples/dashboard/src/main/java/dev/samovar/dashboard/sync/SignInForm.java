package dev.samovar.dashboard.sync;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.StatusLine;
import org.jspecify.annotations.Nullable;

/** Signs in, signs up, or asks for a new password. */
final class SignInForm {
  private final El email =
      Controls.input("email").attr("autocomplete", "username").flag("required", true).key("email");
  private final El password = Controls.input("password").attr("autocomplete", "current-password");
  private final FirebaseProject firebase;
  private final Auth auth;
  private final StatusLine status;
  private final Runnable signedIn;
  private boolean busy;

  SignInForm(FirebaseProject firebase, StatusLine status, Runnable signedIn) {
    this.firebase = firebase;
    this.auth = new Auth(Http::fetch, firebase);
    this.status = status;
    this.signedIn = signedIn;
  }

  /** {@code owner} is the account that the library belongs to, if it has one. */
  El create(@Nullable Account owner) {
    email.value(owner == null ? "" : owner.email());
    return Controls.form(() -> enter(() -> auth.signIn(email.value(), password.value())))
        .add(
            El.of("p")
                .text(
                    owner == null
                        ? Messages.syncFirstSignIn()
                        : Messages.syncOwnedBy(owner.email())),
            El.of("div", "columns")
                .add(
                    Controls.field(Messages.syncEmail(), email),
                    Controls.field(Messages.syncPassword(), password)),
            Controls.row(
                Controls.submit(Messages.syncSignIn()).key("main"),
                Controls.button(
                        Messages.syncSignUp(),
                        () -> enter(() -> auth.signUp(email.value(), password.value())))
                    .key("second"),
                Controls.button(Messages.syncForgot(), this::resetPassword)));
  }

  private void enter(Async.Task<Session> request) {
    if (attempt(() -> Accounts.signIn(firebase, request.call()))) {
      signedIn.run();
    }
  }

  private void resetPassword() {
    String address = email.value();
    if (attempt(() -> auth.sendPasswordReset(address))) {
      status.success(Messages.syncResetSent(address));
    }
  }

  /** Ignores a second click, which would report that the new account exists already. */
  private boolean attempt(Async.Action action) {
    if (busy) {
      return false;
    }
    busy = true;
    boolean worked =
        SyncLabels.attempt(
            status,
            () -> {
              Hosts.request(firebase);
              action.run();
            });
    busy = false;
    return worked;
  }
}
