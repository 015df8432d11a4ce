package dev.samovar.dashboard.sync;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.permissions.Permissions;

/** The optional host permissions of a Firebase project. */
final class Hosts {
  private Hosts() {}

  static boolean areAllowed(FirebaseProject firebase) {
    return Chrome.permissions().contains(of(firebase)).await();
  }

  /** Asks the user unless they are allowed already. Chrome asks only straight after a click. */
  static void request(FirebaseProject firebase) throws SyncException {
    if (!Chrome.permissions().request(of(firebase)).await()) {
      throw new SyncException(Problem.NO_PERMISSION, "");
    }
  }

  static void release(FirebaseProject firebase) {
    Chrome.permissions().remove(of(firebase)).await();
  }

  private static Permissions of(FirebaseProject firebase) {
    return Permissions.create().origins(firebase.origins());
  }
}
