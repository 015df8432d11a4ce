package com.example.tea;

import dev.samovar.codec.Codecs;
import dev.samovar.entry.ServiceWorker;
import dev.samovar.messaging.Topic;

@ServiceWorker
public final class Worker {
  private Worker() {}

  public static void main(String[] args) {
    ShopRpc.serve(new Shopkeeper());
    StockroomRpc.serve(new Storekeeper());
    Topic.of("orders", Codecs.INT).subscribe(cups -> Shopkeeper.NEWS.publish("Ordered " + cups));
  }
}
