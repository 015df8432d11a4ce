package dev.samovar.schemas.refresh;

import static dev.samovar.schemas.refresh.Nodes.text;

import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Folds TypeScript's overloads back into the one function of Chromium's format. {@code f(a, b):
 * Promise<T>}, {@code f(b): Promise<T>} and their callback twins become {@code f} with an optional
 * {@code a}, a required {@code b} and {@code returns_async}.
 */
final class Overloads {
  /** The key under which a promise type keeps its result. */
  static final String RESOLVES = "resolves";

  private static final String ASYNC = "returns_async";
  private static final String NO_PROMISES = "does_not_support_promises";

  private Overloads() {}

  /** Adds one overload to the functions of a namespace or type. */
  static void add(ObjectNode owner, ObjectNode overload) {
    ArrayNode functions = owner.withArrayProperty("functions");
    if (Nodes.named(functions, text(overload, "name")) instanceof ObjectNode function) {
      separateResult(overload, function.has(ASYNC));
      fold(function, overload);
    } else {
      separateResult(overload, false);
      functions.add(overload);
    }
  }

  private static void separateResult(ObjectNode overload, boolean knownAsync) {
    ArrayNode parameters = overload.withArrayProperty("parameters");
    JsonNode last = parameters.path(parameters.size() - 1);
    if (text(overload.path("returns"), "isInstanceOf").equals("Promise")) {
      JsonNode promise = overload.remove("returns");
      ObjectNode async = overload.putObject(ASYNC).put("name", "callback");
      ArrayNode results = async.putArray("parameters");
      if (promise.get(RESOLVES) instanceof ObjectNode result) {
        results.add(result.put("name", "result"));
      }
    } else if (last instanceof ObjectNode callback
        && text(callback, "type").equals("function")
        && (knownAsync || text(callback, "name").equals("callback"))) {
      parameters.remove(parameters.size() - 1);
      overload.set(ASYNC, callback.put(NO_PROMISES, true).without("type"));
    }
  }

  private static void fold(ObjectNode function, ObjectNode overload) {
    JsonNode known = function.path("parameters");
    JsonNode added = overload.path("parameters");
    JsonNode longer = added.size() > known.size() ? added : known;
    for (JsonNode parameter : longer) {
      String name = text(parameter, "name");
      for (JsonNode list : List.of(known, added)) {
        JsonNode twin = Nodes.named(list, name);
        if (twin.isMissingNode() || twin.has("optional")) {
          ((ObjectNode) parameter).put("optional", true);
        }
      }
    }
    function.set("parameters", longer);

    // The callback form names and describes the results; the promise form only shows it exists.
    if (overload.get(ASYNC) instanceof ObjectNode async) {
      boolean promises = function.has(ASYNC) && !function.get(ASYNC).has(NO_PROMISES);
      ObjectNode kept =
          async.has(NO_PROMISES) || !function.has(ASYNC)
              ? async
              : function.withObjectProperty(ASYNC);
      if (promises || !async.has(NO_PROMISES)) {
        kept.remove(NO_PROMISES);
      }
      function.set(ASYNC, kept);
    }
  }
}
