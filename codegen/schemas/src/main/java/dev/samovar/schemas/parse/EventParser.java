package dev.samovar.schemas.parse;

import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Info;
import dev.samovar.schemas.model.Naming;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.model.Signature;
import dev.samovar.schemas.model.Slot;
import dev.samovar.schemas.model.WebClass;
import dev.samovar.schemas.model.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads an event. Its shape is its listener, or a type of its own where that is not enough. */
final class EventParser {
  private final Symbols symbols;
  private final ShapeParser shapes;

  EventParser(Symbols symbols, ShapeParser shapes) {
    this.symbols = symbols;
    this.shapes = shapes;
  }

  Slot parse(JsonNode node, Place place) {
    Shape shape =
        Place.flag(node.path("options"), "supportsRules")
            ? new RuleEvent(symbols, shapes, place).declare(node.path("options"))
            : listened(node, place);
    return new Slot(place.info(), shape, false);
  }

  private Shape listened(JsonNode node, Place place) {
    Info info = place.info();
    List<Slot> parameters = shapes.members.parameters(node.path("parameters"), place);
    List<Slot> extras = shapes.members.parameters(node.path("extraParameters"), place);
    List<Slot> filters = shapes.members.parameters(node.path("filters"), place);
    Slot returns = returns(node, place);
    Shape.Ref listener = listener(place, "Listener", parameters, null);
    if (returns == null && extras.isEmpty() && filters.isEmpty()) {
      return listener;
    }
    Body event =
        new Body.CustomEvent(
            listener,
            returns == null ? null : listener(place, "SynchronousListener", parameters, returns),
            extras,
            filters.stream().map(it -> new Slot(it.info(), it.shape(), true)).toList(),
            returns != null && returns.shape() == Shape.Scalar.BOOLEAN ? replyIndex(node) : -1);
    return event.shapes().anyMatch(Shape::isGeneric)
        ? symbols.fail(place, "a setting's event cannot have filters, extra parameters or a result")
        : symbols.inline(info, naming(place, "Event"), event);
  }

  /** A listener that would return a promise in JavaScript just awaits in Java. */
  private @Nullable Slot returns(JsonNode node, Place place) {
    if (!node.has("returns")) {
      return null;
    }
    Slot slot = shapes.members.result(node.path("returns"), place);
    Shape shape = slot.shape();
    if (shape instanceof Shape.Choice choice
        && choice.parts().size() == 2
        && choice.parts().contains(new Shape.Web(WebClass.PROMISE))) {
      shape = choice.parts().get(1 - choice.parts().indexOf(new Shape.Web(WebClass.PROMISE)));
    }
    return new Slot(slot.info(), shape, slot.optional() && shape != Shape.Scalar.BOOLEAN);
  }

  private static int replyIndex(JsonNode event) {
    int last = event.path("parameters").size() - 1;
    return ShapeParser.isFunction(event.path("parameters").path(last)) ? last : -1;
  }

  private Shape.Ref listener(
      Place place, String suffix, List<Slot> parameters, @Nullable Slot returns) {
    Body body =
        new Body.Callback(
            Words.camel(place.info().name()), new Signature(parameters, returns, null));
    return symbols.inline(place.info(), naming(place, suffix), body);
  }

  static Naming naming(Place event, String suffix) {
    return Naming.of(
        event.callbackNaming().enclosing(), event.callbackNaming().preferred() + suffix);
  }
}
