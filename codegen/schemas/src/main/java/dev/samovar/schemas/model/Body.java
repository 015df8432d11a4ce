package dev.samovar.schemas.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a {@link Declaration} declares. */
public sealed interface Body {
  /** Returns the shapes that it mentions. */
  Stream<Shape> shapes();

  /** A namespace, such as {@code tabs}. */
  record Namespace(Members members) implements Body {
    @Override
    public Stream<Shape> shapes() {
      return members.slots().map(Slot::shape);
    }
  }

  /** An object that only Chrome makes, such as a {@code Port}. */
  record Handle(Members members) implements Body {
    @Override
    public Stream<Shape> shapes() {
      return members.slots().map(Slot::shape);
    }
  }

  /** Plain data. */
  record Dictionary(List<Slot> fields, Maker maker) implements Body {
    @Override
    public Stream<Shape> shapes() {
      return fields.stream().map(Slot::shape);
    }
  }

  /** Who makes the values of a dictionary. */
  enum Maker {
    /** Whichever side hands one to the other. */
    SENDER,
    /** Chrome's constructor of the same name, from the extension's fields. */
    CONSTRUCTOR,
    /** Only Chrome, though an extension may hand one back. */
    CHROME
  }

  /** A set of strings. */
  record Enumeration(List<Info> values) implements Body {
    @Override
    public Stream<Shape> shapes() {
      return Stream.of();
    }
  }

  /** Another name for a shape. It leaves no trace in Java. */
  record Alias(Shape target) implements Body {
    @Override
    public Stream<Shape> shapes() {
      return Stream.of(target);
    }
  }

  /** A function as a value, and the name of the one method of its Java interface. */
  record Callback(String method, Signature signature) implements Body {
    @Override
    public Stream<Shape> shapes() {
      return signature.slots().map(Slot::shape);
    }
  }

  /**
   * An event whose {@code addListener} is more than the plain one.
   *
   * @param listener the listener that may await
   * @param synchronous the listener that returns a value, if Chrome takes one
   * @param extras what follows the listener
   * @param filters what follows the listener, as the fields of one object
   * @param replyIndex the parameter that answers the event while the listener keeps it open, or -1
   */
  record CustomEvent(
      Shape.Ref listener,
      Shape.@Nullable Ref synchronous,
      List<Slot> extras,
      List<Slot> filters,
      int replyIndex)
      implements Body {
    @Override
    public Stream<Shape> shapes() {
      return Stream.concat(
          Stream.concat(Stream.of(listener), Stream.ofNullable(synchronous)),
          Stream.concat(extras.stream(), filters.stream()).map(Slot::shape));
    }
  }

  /** The dictionaries that may be the conditions, or the actions, of a declarative rule. */
  record Family(List<Shape.Ref> members) implements Body {
    @Override
    public Stream<Shape> shapes() {
      return members.stream().map(Shape.class::cast);
    }
  }
}
