package dev.samovar.schemas.pass;

import dev.samovar.schemas.model.Api;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Shape;
import java.util.List;

/**
 * Removes {@code events.Event} and {@code events.Rule}. They describe, untyped, what every event
 * has, and each event gets the same in typed form. They stay if some other type refers to them.
 */
public final class DropEventPrototypes {
  private DropEventPrototypes() {}

  /** Returns the API without them. */
  public static Api run(Api api) {
    List<Declaration> rest =
        api.declarations().stream().filter(type -> !isPrototype(type.id())).toList();
    boolean used =
        rest.stream().flatMap(type -> type.body().shapes()).anyMatch(DropEventPrototypes::mentions);
    return used ? api : new Api(rest);
  }

  private static boolean mentions(Shape shape) {
    return (shape instanceof Shape.Ref ref && isPrototype(ref.id()))
        || shape.parts().stream().anyMatch(DropEventPrototypes::mentions);
  }

  private static boolean isPrototype(String id) {
    return id.matches("events\\.(Event|Rule)(\\..*)?");
  }
}
