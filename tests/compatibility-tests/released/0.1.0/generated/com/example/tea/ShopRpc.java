package com.example.tea;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.internal.Adapters;
import dev.samovar.codec.internal.Checks;
import dev.samovar.codec.internal.Containers;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.Scalars;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.Progress;
import dev.samovar.messaging.internal.Dispatcher;
import dev.samovar.messaging.internal.Fields;
import dev.samovar.messaging.internal.Incoming;
import dev.samovar.messaging.internal.Outside;
import dev.samovar.messaging.internal.Request;
import dev.samovar.messaging.internal.Route;
import java.io.IOException;
import java.util.List;

/**
 * Serves and calls {@link Shop}. Generated: edit that interface instead.
 */
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class ShopRpc {
  private ShopRpc() {
  }

  /**
   * Answers calls to this context until the subscription is closed. Call it in
   * {@code main} before any await, or the call that wakes the worker is missed.
   */
  public static Subscription serve(Shop implementation) {
    return new RpcServer(implementation).serveOutsideToo();
  }

  /**
   * Returns a client of the service in the worker, which a call wakes.
   */
  public static Shop inWorker() {
    return new RpcClient(Route.worker());
  }

  /**
   * Returns a client of the service in the offscreen document.
   */
  public static Shop inOffscreen() {
    return new RpcClient(Route.offscreen());
  }

  /**
   * Returns a client of the service in a tab's top frame.
   */
  public static Shop inTab(int tabId) {
    return new RpcClient(Route.frame(tabId, 0));
  }

  /**
   * Returns a client of the service in one frame of a tab.
   */
  public static Shop inFrame(int tabId, int frameId) {
    return new RpcClient(Route.frame(tabId, frameId));
  }

  private static final class RpcClient implements Shop {
    private final Route route;

    RpcClient(Route route) {
      this.route = route;
    }

    @Override
    public Tea echo(Tea tea) {
      Request call = new Request(this.route, "TeaShop", "echo", 60000);
      call.idempotent();
      call.argument("tea", (NodeCodec<Tea>) TeaCodec.INSTANCE, tea);
      call.send();
      return call.result((NodeCodec<Tea>) TeaCodec.INSTANCE);
    }

    @Override
    public int sell(int cups, String customer) throws SoldOut, IOException {
      Request call = new Request(this.route, "TeaShop", "sell", 60000);
      call.argument("cups", Checks.range(Scalars.ints(),
          1.0, Double.POSITIVE_INFINITY, "at least 1", true), cups);
      call.argument("customer", Adapters.nullable(Scalars.strings()), customer);
      call.send();
      if (call.raised("SoldOut")) {
        throw rebuildSoldOut(call);
      }
      if (call.raised("IOException")) {
        throw rebuildIOException(call);
      }
      return call.result(Scalars.ints());
    }

    @Override
    public void announce(String text) {
      Request call = new Request(this.route, "TeaShop", "announce", 60000);
      call.argument("text", Scalars.strings(), text);
      call.send();
      call.end();
    }

    @Override
    public List<String> brew(int cups, Progress<Integer> progress, Cancellation cancellation) {
      Request call = new Request(this.route, "TeaShop", "brew", 120000);
      call.argument("cups", Scalars.ints(), cups);
      call.progress(Scalars.ints(), progress);
      call.cancellation(cancellation);
      call.send();
      return call.result(Containers.list(Scalars.strings()));
    }

    @Override
    public void linger(Progress<String> progress, Cancellation cancellation) {
      Request call = new Request(this.route, "TeaShop", "linger", 60000);
      call.progress(Scalars.strings(), progress);
      call.cancellation(cancellation);
      call.send();
      call.end();
    }

    @Override
    public void spill() {
      Request call = new Request(this.route, "TeaShop", "spill", 60000);
      call.send();
      call.end();
    }

    @Override
    public String whoAmI() {
      Request call = new Request(this.route, "TeaShop", "whoAmI", 60000);
      call.send();
      return call.result(Scalars.strings());
    }

    @Override
    public List<String> askTab(int tabId) {
      Request call = new Request(this.route, "TeaShop", "askTab", 60000);
      call.argument("tabId", Scalars.ints(), tabId);
      call.send();
      return call.result(Containers.list(Scalars.strings()));
    }

    @Override
    public String askOffscreen() {
      Request call = new Request(this.route, "TeaShop", "askOffscreen", 60000);
      call.send();
      return call.result(Scalars.strings());
    }

    private static SoldOut rebuildSoldOut(Request call) {
      return new SoldOut(call.data("message", Adapters.nullable(Scalars.strings())),
          call.data("left", Scalars.ints()), null);
    }

    private static IOException rebuildIOException(Request call) {
      return new IOException(call.data("message", Adapters.nullable(Scalars.strings())));
    }
  }

  private static final class RpcServer extends Dispatcher {
    private final Shop service;

    RpcServer(Shop service) {
      super("TeaShop");
      this.service = service;
    }

    @Override
    protected void dispatch(Incoming call) throws Exception {
      if (call.is("echo") && call.admit(false)) {
        Tea tea = call.argument("tea", (NodeCodec<Tea>) TeaCodec.INSTANCE);
        if (call.start(60000)) {
          call.reply((NodeCodec<Tea>) TeaCodec.INSTANCE, this.service.echo(tea));
        }
      }
      if (call.is("sell") && call.admit(false)) {
        Integer cups = call.argument("cups", Checks.range(Scalars.ints(),
            1.0, Double.POSITIVE_INFINITY, "at least 1", true));
        String customer = call.argument("customer", Adapters.nullable(Scalars.strings()));
        if (call.start(60000)) {
          try {
            call.reply(Scalars.ints(), this.service.sell(cups, customer));
          } catch (SoldOut thrown) {
            call.raise("SoldOut", dataOf(thrown));
          } catch (IOException thrown) {
            call.raise("IOException", dataOf(thrown));
          }
        }
      }
      if (call.is("announce") && call.admit(false)) {
        String text = call.argument("text", Scalars.strings());
        if (call.start(60000)) {
          this.service.announce(text);
          call.reply();
        }
      }
      if (call.is("brew") && call.admit(false)) {
        Integer cups = call.argument("cups", Scalars.ints());
        if (call.start(120000)) {
          call.reply(Containers.list(Scalars.strings()), this.service.brew(cups, call.progress(Scalars.ints()), call.cancellation()));
        }
      }
      if (call.is("linger") && call.admit(false)) {
        if (call.start(60000)) {
          this.service.linger(call.progress(Scalars.strings()), call.cancellation());
          call.reply();
        }
      }
      if (call.is("spill") && call.admit(false)) {
        if (call.start(60000)) {
          this.service.spill();
          call.reply();
        }
      }
      if (call.is("whoAmI") && call.admit(call.isFromContentScript()
          || Outside.isExtension(call.link(), "abcdefghijklmnopabcdefghijklmnop")
          || Outside.isOrigin(call.link(), "http://*.shop.test:*"))) {
        if (call.start(60000)) {
          call.reply(Scalars.strings(), this.service.whoAmI());
        }
      }
      if (call.is("askTab") && call.admit(false)) {
        Integer tabId = call.argument("tabId", Scalars.ints());
        if (call.start(60000)) {
          call.reply(Containers.list(Scalars.strings()), this.service.askTab(tabId));
        }
      }
      if (call.is("askOffscreen") && call.admit(false)) {
        if (call.start(60000)) {
          call.reply(Scalars.strings(), this.service.askOffscreen());
        }
      }
    }

    private static Fields dataOf(SoldOut thrown) {
      return new Fields()
          .write("message", Adapters.nullable(Scalars.strings()), thrown.getMessage())
          .write("left", Scalars.ints(), thrown.left());
    }

    private static Fields dataOf(IOException thrown) {
      return new Fields()
          .write("message", Adapters.nullable(Scalars.strings()), thrown.getMessage());
    }
  }
}
