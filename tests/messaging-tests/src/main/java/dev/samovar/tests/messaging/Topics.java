package dev.samovar.tests.messaging;

import dev.samovar.codec.Codecs;
import dev.samovar.messaging.Topic;

final class Topics {
  static final Topic<Note> PRIVATE = Topic.of("private", NoteCodec.INSTANCE);
  static final Topic<Note> OPEN =
      Topic.of("open", NoteCodec.INSTANCE).fromContentScripts().toContentScripts();
  static final Topic<Note> DOOR =
      Topic.of("door", NoteCodec.INSTANCE)
          .fromExtensions(Probe.FRIEND)
          .fromOrigins("http://127.0.0.1:*");
  static final Topic<Integer> RUNS = Topic.of("runs", Codecs.INT).fromContentScripts();

  private Topics() {}

  static Topic<Note> named(String name) {
    return name.equals("private") ? PRIVATE : name.equals("open") ? OPEN : DOOR;
  }
}
