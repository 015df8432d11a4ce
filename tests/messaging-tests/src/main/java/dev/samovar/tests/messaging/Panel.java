package dev.samovar.tests.messaging;

import dev.samovar.messaging.Caller;
import dev.samovar.messaging.From;
import dev.samovar.messaging.Idempotent;
import dev.samovar.messaging.Service;

/** Does what needs a user gesture. */
@Service
interface Panel {
  @From(Caller.CONTENT_SCRIPT)
  @Idempotent
  boolean open();
}
