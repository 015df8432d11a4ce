package dev.samovar.schemas.parse;

import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Info;
import dev.samovar.schemas.model.Members;
import dev.samovar.schemas.model.Members.Function;
import dev.samovar.schemas.model.Naming;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.model.Shape.ListOf;
import dev.samovar.schemas.model.Shape.Scalar;
import dev.samovar.schemas.model.Signature;
import dev.samovar.schemas.model.Slot;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * Spells out an event that takes declarative rules. The schemas leave a rule's conditions and
 * actions as {@code any} in {@code events.Rule}; here each event gets a {@code Rule} that is typed
 * by its own lists of them.
 */
final class RuleEvent {
  private final Symbols symbols;
  private final ShapeParser shapes;
  private final Place place;
  private final Info event;
  private final Info value;

  RuleEvent(Symbols symbols, ShapeParser shapes, Place place) {
    this.symbols = symbols;
    this.shapes = shapes;
    this.place = place;
    this.event = place.info();
    this.value = event.with(event.facts().ofValue());
  }

  Shape declare(JsonNode options) {
    Slot rules = slot(event, "rules", new ListOf(rule(options)), false, "The rules.");
    Slot ids =
        slot(event, "ruleIdentifiers", new ListOf(Scalar.STRING), true, "The ids of the rules.");
    List<Function> functions =
        List.of(
            function("addRules", rules, rules, "Adds rules, and gives them back with their ids."),
            function("getRules", ids, rules, "Gives the rules with these ids, or else all."),
            function("removeRules", ids, null, "Removes the rules with these ids, or else all."));
    Body body = new Body.Handle(new Members(List.of(), List.of(), functions, List.of()));
    return symbols.inline(event, EventParser.naming(place, "Event"), body);
  }

  private Shape rule(JsonNode options) {
    Info rule = info(value, "rule", "Actions that Chrome takes when any of the conditions holds.");
    Shape conditions = family(rule, "Condition", options.path("conditions"), "What a rule tests.");
    Shape actions = family(rule, "Action", options.path("actions"), "What a rule does.");
    List<Slot> fields =
        List.of(
            slot(rule, "id", Scalar.STRING, true, "Names the rule. Chrome makes one up if unset."),
            slot(rule, "tags", new ListOf(Scalar.STRING), true, "Labels for groups of rules."),
            slot(rule, "conditions", conditions, false, "Any one of these triggers the actions."),
            slot(rule, "actions", actions, false, "What happens while a condition holds."),
            slot(rule, "priority", Scalar.INT, true, "The priority, which is 100 if unset."));
    return symbols.inline(rule, naming("Rule"), new Body.Dictionary(fields, Body.Maker.SENDER));
  }

  private Shape family(Info rule, String role, JsonNode references, String description) {
    List<Shape.Ref> members =
        references
            .valueStream()
            .map(
                id ->
                    shapes.reference(JsonNodeFactory.instance.objectNode().set("$ref", id), place))
            .filter(Shape.Ref.class::isInstance)
            .map(Shape.Ref.class::cast)
            .toList();
    return new ListOf(
        symbols.inline(
            info(rule, role, description), naming("Rule" + role), new Body.Family(members)));
  }

  private Naming naming(String name) {
    return new Naming(null, name, place.naming().preferred() + name, false);
  }

  private Function function(String name, Slot parameter, @Nullable Slot result, String text) {
    return new Function(
        info(event, name, text),
        new Signature(List.of(parameter), null, new Signature.Later(result, true, List.of())));
  }

  private static Slot slot(Info owner, String name, Shape shape, boolean optional, String text) {
    return new Slot(info(owner, name, text), shape, optional);
  }

  private static Info info(Info owner, String name, String description) {
    return Place.info(
        owner, name, JsonNodeFactory.instance.objectNode().put("description", description));
  }
}
