package com.example.tea;

import dev.samovar.messaging.Caller;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.Deadline;
import dev.samovar.messaging.From;
import dev.samovar.messaging.Idempotent;
import dev.samovar.messaging.Progress;
import dev.samovar.messaging.Service;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Has a method of each kind that a stub handles. */
@Service("TeaShop")
public interface Shop {
  @Idempotent
  Tea echo(Tea tea);

  int sell(@Min(1) int cups, @Nullable String customer) throws SoldOut, IOException;

  void announce(String text);

  @Deadline(millis = 120_000)
  List<String> brew(int cups, Progress<Integer> progress, Cancellation cancellation);

  /** Reports once, and returns only when it is cancelled. */
  void linger(Progress<String> progress, Cancellation cancellation);

  void spill();

  @From(
      value = Caller.CONTENT_SCRIPT,
      origins = "http://*.shop.test:*",
      extensions = "abcdefghijklmnopabcdefghijklmnop")
  String whoAmI();

  /** Asks the content script of a tab, both as the tab's and as its top frame's. */
  List<String> askTab(int tabId);

  String askOffscreen();

  default int sellOne() throws SoldOut, IOException {
    return sell(1, null);
  }

  /** A nested service, which content scripts and the offscreen document serve. */
  @Service
  interface Assistant {
    String place();
  }
}
