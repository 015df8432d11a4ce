package com.example.tea;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.offscreen.CreateParameters;
import dev.samovar.chrome.offscreen.Reason;
import dev.samovar.codec.Codecs;
import dev.samovar.entry.Scripts;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.Progress;
import dev.samovar.messaging.Sender;
import dev.samovar.messaging.Topic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class Shopkeeper implements Shop {
  static final Topic<String> NEWS = Topic.of("news", Codecs.STRING);

  @Override
  public Tea echo(Tea tea) {
    return tea;
  }

  @Override
  public int sell(int cups, @Nullable String customer) throws SoldOut, IOException {
    if (cups > 5) {
      throw new SoldOut("Only five left", 5, null);
    }
    if ("nobody".equals(customer)) {
      throw new IOException("The till is locked");
    }
    return cups * 3;
  }

  @Override
  public void announce(String text) {
    NEWS.publish(text);
  }

  @Override
  public List<String> brew(int cups, Progress<Integer> progress, Cancellation cancellation) {
    List<String> brewed = new ArrayList<>();
    for (int cup = 1; cup <= cups; cup++) {
      cancellation.throwIfCancelled();
      brewed.add("cup " + cup);
      progress.report(cup);
    }
    return brewed;
  }

  @Override
  public void linger(Progress<String> progress, Cancellation cancellation) {
    Deferred<Boolean> cancelled = new Deferred<>();
    cancellation.onCancel(() -> cancelled.resolve(true));
    progress.report("waiting");
    cancelled.promise().await();
    cancellation.throwIfCancelled();
  }

  @Override
  public void spill() {
    throw new IllegalStateException("Spilt");
  }

  @Override
  public String whoAmI() {
    return Sender.current().caller().name();
  }

  @Override
  public List<String> askTab(int tabId) {
    return List.of(
        Shop_AssistantRpc.inTab(tabId).place(), Shop_AssistantRpc.inFrame(tabId, 0).place());
  }

  @Override
  public String askOffscreen() {
    String page = Scripts.page(Kitchen.class);
    Chrome.offscreen()
        .createDocument(CreateParameters.create(List.of(Reason.DOM_PARSER), page, "Is asked"))
        .await();
    return Shop_AssistantRpc.inOffscreen().place();
  }
}
