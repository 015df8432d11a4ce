package com.example.tea;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.internal.Containers;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.Scalars;
import dev.samovar.messaging.internal.Dispatcher;
import dev.samovar.messaging.internal.Incoming;
import dev.samovar.messaging.internal.Request;
import dev.samovar.messaging.internal.Route;
import java.util.List;

/**
 * Serves and calls {@link Stockroom}. Generated: edit that interface instead.
 */
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class StockroomRpc {
  private StockroomRpc() {
  }

  /**
   * Answers calls to this context until the subscription is closed. Call it in
   * {@code main} before any await, or the call that wakes the worker is missed.
   */
  public static Subscription serve(Stockroom implementation) {
    return new RpcServer(implementation).serve();
  }

  /**
   * Returns a client of the service in the worker, which a call wakes.
   */
  public static Stockroom inWorker() {
    return new RpcClient(Route.worker());
  }

  /**
   * Returns a client of the service in the offscreen document.
   */
  public static Stockroom inOffscreen() {
    return new RpcClient(Route.offscreen());
  }

  /**
   * Returns a client of the service in a tab's top frame.
   */
  public static Stockroom inTab(int tabId) {
    return new RpcClient(Route.frame(tabId, 0));
  }

  /**
   * Returns a client of the service in one frame of a tab.
   */
  public static Stockroom inFrame(int tabId, int frameId) {
    return new RpcClient(Route.frame(tabId, frameId));
  }

  private static final class RpcClient implements Stockroom {
    private final Route route;

    RpcClient(Route route) {
      this.route = route;
    }

    @Override
    public void fill(String area) {
      Request call = new Request(this.route, "Stockroom", "fill", 60000);
      call.argument("area", Scalars.strings(), area);
      call.send();
      call.end();
    }

    @Override
    public void replaceCup(String area) {
      Request call = new Request(this.route, "Stockroom", "replaceCup", 60000);
      call.argument("area", Scalars.strings(), area);
      call.send();
      call.end();
    }

    @Override
    public Stockroom.Contents read(String area) {
      Request call = new Request(this.route, "Stockroom", "read", 60000);
      call.argument("area", Scalars.strings(), area);
      call.send();
      return call.result((NodeCodec<Stockroom.Contents>) Stockroom_ContentsCodec.INSTANCE);
    }

    @Override
    public List<String> addRecent(String area, String key) {
      Request call = new Request(this.route, "Stockroom", "addRecent", 60000);
      call.argument("area", Scalars.strings(), area);
      call.argument("key", Scalars.strings(), key);
      call.send();
      return call.result(Containers.list(Scalars.strings()));
    }

    @Override
    public int visit(String area) {
      Request call = new Request(this.route, "Stockroom", "visit", 60000);
      call.argument("area", Scalars.strings(), area);
      call.send();
      return call.result(Scalars.ints());
    }

    @Override
    public String snapshot(String area) {
      Request call = new Request(this.route, "Stockroom", "snapshot", 60000);
      call.argument("area", Scalars.strings(), area);
      call.send();
      return call.result(Scalars.strings());
    }

    @Override
    public void restore(String area, String snapshot) {
      Request call = new Request(this.route, "Stockroom", "restore", 60000);
      call.argument("area", Scalars.strings(), area);
      call.argument("snapshot", Scalars.strings(), snapshot);
      call.send();
      call.end();
    }
  }

  private static final class RpcServer extends Dispatcher {
    private final Stockroom service;

    RpcServer(Stockroom service) {
      super("Stockroom");
      this.service = service;
    }

    @Override
    protected void dispatch(Incoming call) throws Exception {
      if (call.is("fill") && call.admit(false)) {
        String area = call.argument("area", Scalars.strings());
        if (call.start(60000)) {
          this.service.fill(area);
          call.reply();
        }
      }
      if (call.is("replaceCup") && call.admit(false)) {
        String area = call.argument("area", Scalars.strings());
        if (call.start(60000)) {
          this.service.replaceCup(area);
          call.reply();
        }
      }
      if (call.is("read") && call.admit(false)) {
        String area = call.argument("area", Scalars.strings());
        if (call.start(60000)) {
          call.reply((NodeCodec<Stockroom.Contents>) Stockroom_ContentsCodec.INSTANCE, this.service.read(area));
        }
      }
      if (call.is("addRecent") && call.admit(false)) {
        String area = call.argument("area", Scalars.strings());
        String key = call.argument("key", Scalars.strings());
        if (call.start(60000)) {
          call.reply(Containers.list(Scalars.strings()), this.service.addRecent(area, key));
        }
      }
      if (call.is("visit") && call.admit(false)) {
        String area = call.argument("area", Scalars.strings());
        if (call.start(60000)) {
          call.reply(Scalars.ints(), this.service.visit(area));
        }
      }
      if (call.is("snapshot") && call.admit(false)) {
        String area = call.argument("area", Scalars.strings());
        if (call.start(60000)) {
          call.reply(Scalars.strings(), this.service.snapshot(area));
        }
      }
      if (call.is("restore") && call.admit(false)) {
        String area = call.argument("area", Scalars.strings());
        String snapshot = call.argument("snapshot", Scalars.strings());
        if (call.start(60000)) {
          this.service.restore(area, snapshot);
          call.reply();
        }
      }
    }
  }
}
