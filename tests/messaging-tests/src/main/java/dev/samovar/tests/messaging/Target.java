package dev.samovar.tests.messaging;

import dev.samovar.codec.Json;
import dev.samovar.entry.Check;
import dev.samovar.entry.SuppressCheck;

/** Where a call goes. The ids count only for a tab or a frame. */
@Json
record Target(Kind kind, int tabId, int frameId) {
  static final Target WORKER = new Target(Kind.WORKER, 0, 0);
  static final Target OFFSCREEN = new Target(Kind.OFFSCREEN, 0, 0);

  /** The routes that a generated client has. */
  enum Kind {
    WORKER,
    OFFSCREEN,
    TAB,
    FRAME
  }

  static Target tab(int tabId) {
    return new Target(Kind.TAB, tabId, 0);
  }

  static Target frame(int tabId, int frameId) {
    return new Target(Kind.FRAME, tabId, frameId);
  }

  @SuppressCheck(Check.CONTEXT) // The tests also call tabs from contexts that cannot reach them.
  Probe client() {
    return switch (kind) {
      case WORKER -> ProbeRpc.inWorker();
      case OFFSCREEN -> ProbeRpc.inOffscreen();
      case TAB -> ProbeRpc.inTab(tabId);
      case FRAME -> ProbeRpc.inFrame(tabId, frameId);
    };
  }
}
