package dev.samovar.tests.messaging;

import dev.samovar.messaging.Progress;
import dev.samovar.messaging.Service;

/** {@link Probe} as another version of the extension knew it. */
@Service("Probe")
interface OldProbe {
  void removed();

  int who();

  int save(String note);

  int count(int to, Progress<String> progress);
}
