package com.example.tea;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.internal.Scalars;
import dev.samovar.messaging.internal.Dispatcher;
import dev.samovar.messaging.internal.Incoming;
import dev.samovar.messaging.internal.Request;
import dev.samovar.messaging.internal.Route;

/**
 * Serves and calls {@link Shop.Assistant}. Generated: edit that interface instead.
 */
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class Shop_AssistantRpc {
  private Shop_AssistantRpc() {
  }

  /**
   * Answers calls to this context until the subscription is closed. Call it in
   * {@code main} before any await, or the call that wakes the worker is missed.
   */
  public static Subscription serve(Shop.Assistant implementation) {
    return new RpcServer(implementation).serve();
  }

  /**
   * Returns a client of the service in the worker, which a call wakes.
   */
  public static Shop.Assistant inWorker() {
    return new RpcClient(Route.worker());
  }

  /**
   * Returns a client of the service in the offscreen document.
   */
  public static Shop.Assistant inOffscreen() {
    return new RpcClient(Route.offscreen());
  }

  /**
   * Returns a client of the service in a tab's top frame.
   */
  public static Shop.Assistant inTab(int tabId) {
    return new RpcClient(Route.frame(tabId, 0));
  }

  /**
   * Returns a client of the service in one frame of a tab.
   */
  public static Shop.Assistant inFrame(int tabId, int frameId) {
    return new RpcClient(Route.frame(tabId, frameId));
  }

  private static final class RpcClient implements Shop.Assistant {
    private final Route route;

    RpcClient(Route route) {
      this.route = route;
    }

    @Override
    public String place() {
      Request call = new Request(this.route, "Assistant", "place", 60000);
      call.send();
      return call.result(Scalars.strings());
    }
  }

  private static final class RpcServer extends Dispatcher {
    private final Shop.Assistant service;

    RpcServer(Shop.Assistant service) {
      super("Assistant");
      this.service = service;
    }

    @Override
    protected void dispatch(Incoming call) throws Exception {
      if (call.is("place") && call.admit(false)) {
        if (call.start(60000)) {
          call.reply(Scalars.strings(), this.service.place());
        }
      }
    }
  }
}
