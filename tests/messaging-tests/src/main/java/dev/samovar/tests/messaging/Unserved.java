package dev.samovar.tests.messaging;

import dev.samovar.messaging.Service;

/** A service that no context serves. */
@Service
interface Unserved {
  void anything();
}
