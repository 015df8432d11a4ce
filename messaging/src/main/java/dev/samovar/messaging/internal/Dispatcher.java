package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.internal.UsedByGeneratedCode;

/** The base of the generated class that hands calls to a service's implementation. */
@UsedByGeneratedCode
public abstract class Dispatcher {
  final String name;

  @UsedByGeneratedCode
  protected Dispatcher(String name) {
    this.name = name;
  }

  /** Runs the method that the call names, if there is one. */
  @UsedByGeneratedCode
  protected abstract void dispatch(Incoming call) throws Exception;

  /** Starts serving in the current context, in place of any service of the same name. */
  @UsedByGeneratedCode
  public final Subscription serve() {
    return Endpoint.current().server().add(this);
  }

  /** Like {@link #serve}, for a service that is open to other extensions or web pages. */
  @UsedByGeneratedCode
  public final Subscription serveOutsideToo() {
    Endpoint.current().server().listenOutside();
    return serve();
  }
}
