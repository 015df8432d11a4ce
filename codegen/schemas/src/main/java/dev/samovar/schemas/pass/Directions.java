package dev.samovar.schemas.pass;

import dev.samovar.schemas.model.Api;
import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Members;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.model.Signature;
import java.util.HashSet;
import java.util.Set;

/**
 * Learns which types go to Chrome and which come from it. {@code QueryInfo} goes in, so {@code
 * create} asks for its required fields; {@code Tab} only comes out, so a field that Chrome adds to
 * it changes no signature.
 */
public final class Directions {
  private final Api api;
  private final Set<Object> sent = new HashSet<>();
  private final Set<Object> received = new HashSet<>();

  /** Follows every member of every namespace. */
  public Directions(Api api) {
    this.api = api;
    api.namespaces().forEach(namespace -> visit(namespace.body(), false));
  }

  /** Returns whether Java hands values of the declaration to Chrome. */
  public boolean isSent(String id) {
    return sent.contains(id);
  }

  /** Returns whether Chrome hands values of the declaration to Java. */
  public boolean isReceived(String id) {
    return received.contains(id);
  }

  /** Returns whether Chrome hands values of the choice to Java. */
  public boolean isReceived(Shape.Choice choice) {
    return received.contains(choice);
  }

  private void visit(Shape shape, boolean toChrome) {
    Set<Object> seen = toChrome ? sent : received;
    if (shape instanceof Shape.Ref ref) {
      if (ref.argument() != null) {
        visit(ref.argument(), true);
        visit(ref.argument(), false);
      }
      Body body = api.get(ref.id()).body();
      if (toChrome && body instanceof Body.Dictionary data && data.maker() == Body.Maker.CHROME) {
        visit(ref, false);
      } else if (seen.add(ref.id())) {
        visit(body, toChrome);
      }
    } else if (seen.add(shape)) {
      shape.parts().forEach(part -> visit(part, toChrome));
    }
  }

  private void visit(Body body, boolean toChrome) {
    if (body instanceof Body.Namespace namespace) {
      visit(namespace.members(), toChrome);
    } else if (body instanceof Body.Handle handle) {
      visit(handle.members(), toChrome);
    } else if (body instanceof Body.Callback callback) {
      visit(callback.signature(), toChrome);
    } else {
      body.shapes().forEach(shape -> visit(shape, toChrome || body instanceof Body.CustomEvent));
    }
  }

  private void visit(Members members, boolean toChrome) {
    members.properties().forEach(property -> visit(property.shape(), toChrome));
    members.functions().forEach(function -> visit(function.signature(), toChrome));
    members
        .events()
        .forEach(event -> visit(event.shape(), api.bodyOf(event.shape()) instanceof Body.Callback));
  }

  /** Arguments travel against the function, and results with it. */
  private void visit(Signature signature, boolean toChrome) {
    signature.parameters().forEach(parameter -> visit(parameter.shape(), !toChrome));
    signature.results().forEach(result -> visit(result.shape(), toChrome));
  }
}
