package dev.samovar.schemas.write;

import com.palantir.javapoet.TypeName;
import dev.samovar.schemas.model.Api;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.model.Slot;
import dev.samovar.schemas.pass.Directions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Expands optional parameters and choices into overloads: {@code update(tabId?, properties)} gives
 * {@code update(properties)} and {@code update(tabId, properties)}.
 */
final class Overloads {
  private final Api api;
  private final JavaTypes types;
  private final Directions directions;

  Overloads(Api api, JavaTypes types, Directions directions) {
    this.api = api;
    this.types = types;
    this.directions = directions;
  }

  /**
   * Returns the parameter lists, shortest first. Where Java could not tell two apart, the one that
   * fills earlier parameters stays, and the longest lists take null so that nothing is out of
   * reach. In the result, an optional slot is one that takes null.
   */
  List<List<Slot>> expand(List<Slot> parameters) {
    List<List<Slot>> all = List.of(List.of());
    for (Slot parameter : parameters) {
      all = all.stream().flatMap(start -> continuations(start, parameter)).toList();
    }
    Map<List<TypeName>, List<Slot>> distinct = new LinkedHashMap<>();
    for (List<Slot> overload : all) {
      distinct.putIfAbsent(
          overload.stream().map(slot -> types.erasure(slot.shape())).toList(), overload);
    }
    boolean lostSome = distinct.size() < all.size();
    return distinct.values().stream()
        .map(it -> lostSome && it.size() == parameters.size() ? takingNull(it, parameters) : it)
        .sorted(Comparator.comparingInt(List::size))
        .toList();
  }

  /** Returns the shapes in which Java may give a value. */
  List<Shape> alternatives(Shape shape) {
    if (!(api.resolve(shape) instanceof Shape.Choice choice)) {
      return List.of(shape);
    }
    if (choice.parts().stream().map(types::erasure).distinct().count() < choice.parts().size()) {
      return List.of(choice);
    }
    // What Chrome gives, such as a menu item's id, can go straight back.
    return directions.isReceived(choice)
        ? Stream.concat(choice.parts().stream(), Stream.of(choice)).toList()
        : choice.parts();
  }

  private Stream<List<Slot>> continuations(List<Slot> start, Slot parameter) {
    List<List<Slot>> lists = new ArrayList<>();
    for (Shape shape : alternatives(parameter.shape())) {
      List<Slot> longer = new ArrayList<>(start);
      longer.add(new Slot(parameter.info(), shape, false));
      lists.add(longer);
    }
    if (parameter.optional()) {
      lists.add(start);
    }
    return lists.stream();
  }

  private static List<Slot> takingNull(List<Slot> overload, List<Slot> parameters) {
    List<Slot> result = new ArrayList<>();
    for (Slot slot : overload) {
      result.add(new Slot(slot.info(), slot.shape(), parameters.get(result.size()).optional()));
    }
    return result;
  }
}
