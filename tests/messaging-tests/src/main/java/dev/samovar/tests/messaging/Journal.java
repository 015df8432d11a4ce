package dev.samovar.tests.messaging;

import dev.samovar.codec.Json;
import dev.samovar.messaging.Caller;
import java.util.ArrayList;
import java.util.List;

/**
 * What has happened in one context, in order.
 *
 * @param saved the titles of the notes that reached {@link Probe#save}
 * @param runs the numbers that were announced on {@link Topics#RUNS}
 */
@Json
record Journal(List<Event> events, List<String> saved, List<Heard> heard, List<Integer> runs) {
  /** Something that a handler did, or that the context was told. */
  enum Event {
    GREETED,
    HANGING,
    CANCELLED,
    STUCK,
    RELOADED
  }

  /** A value that a subscriber got. */
  @Json
  record Heard(TopicName topic, String title, Caller publisher) {}

  /** Returns one that can be added to. */
  static Journal empty() {
    return new Journal(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }
}
