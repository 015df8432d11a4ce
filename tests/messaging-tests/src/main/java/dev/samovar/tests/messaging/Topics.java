package dev.samovar.tests.messaging;

import dev.samovar.codec.Codecs;
import dev.samovar.messaging.Topic;

/** The topics of the tests. */
final class Topics {
  /** For the extension's own pages and worker. */
  static final Topic<Note> PRIVATE = Topic.of("private", NoteCodec.INSTANCE);

  /** For content scripts too. */
  static final Topic<Note> OPEN =
      Topic.of("open", NoteCodec.INSTANCE).fromContentScripts().toContentScripts();

  /** One other extension and one web origin may publish here. */
  static final Topic<Note> DOOR =
      Topic.of("door", NoteCodec.INSTANCE)
          .fromExtensions(Probe.FRIEND)
          .fromOrigins("http://127.0.0.1:*");

  /** Handlers announce their runs here, since a worker forgets its journal when it is stopped. */
  static final Topic<Integer> RUNS = Topic.of("runs", Codecs.INT).fromContentScripts();

  private Topics() {}
}
