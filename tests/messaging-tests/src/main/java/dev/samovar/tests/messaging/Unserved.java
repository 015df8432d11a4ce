package dev.samovar.tests.messaging;

import dev.samovar.messaging.Service;

@Service
interface Unserved {
  void anything();
}
