package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;

/** The base of the generated class that hands calls to a service's implementation. */
public abstract class Dispatcher {
  final String name;

  protected Dispatcher(String name) {
    this.name = name;
  }

  /** Runs the method that the call names, if there is one. */
  protected abstract void dispatch(Incoming call) throws Exception;

  /** Starts serving in the current context, in place of any service of the same name. */
  public final Subscription serve() {
    return Server.current().add(this);
  }

  /** Like {@link #serve}, for a service that is open to other extensions or web pages. */
  public final Subscription serveOutsideToo() {
    Server.current().listenOutside();
    return serve();
  }
}
