package dev.samovar.tests.messaging;

import dev.samovar.codec.Json;
import dev.samovar.messaging.Topic;

/** Lets a test name one of the {@link Topics} that carry notes. */
@Json
enum TopicName {
  PRIVATE,
  OPEN,
  DOOR;

  Topic<Note> topic() {
    return switch (this) {
      case PRIVATE -> Topics.PRIVATE;
      case OPEN -> Topics.OPEN;
      case DOOR -> Topics.DOOR;
    };
  }
}
