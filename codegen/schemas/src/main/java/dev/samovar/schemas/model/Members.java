package dev.samovar.schemas.model;

import java.util.List;
import java.util.stream.Stream;

/** What a namespace or an object type has. */
public record Members(
    List<Constant> constants, List<Slot> properties, List<Function> functions, List<Slot> events) {

  /** A property whose value is in the schema: an Integer, Long, Double, Boolean or String. */
  public record Constant(Info info, Object value) {}

  /** A function. */
  public record Function(Info info, Signature signature) {}

  /** Returns the members of a plain dictionary. */
  public static Members ofProperties(List<Slot> properties) {
    return new Members(List.of(), properties, List.of(), List.of());
  }

  /** Returns whether there are none. */
  public boolean isEmpty() {
    return Stream.of(constants, properties, functions, events).allMatch(List::isEmpty);
  }

  /** Returns every place in them that holds a value. */
  public Stream<Slot> slots() {
    return Stream.concat(
        Stream.concat(properties.stream(), events.stream()),
        functions.stream().flatMap(function -> function.signature().slots()));
  }
}
