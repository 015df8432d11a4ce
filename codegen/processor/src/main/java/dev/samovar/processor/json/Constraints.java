package dev.samovar.processor.json;

import com.palantir.javapoet.CodeBlock;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.Url;
import dev.samovar.codec.internal.Checks;
import dev.samovar.codec.internal.JavaRegex;
import dev.samovar.processor.json.Shape.Kind;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import org.jspecify.annotations.Nullable;

/** Adds one constraint annotation to a shape: a check to its codec and a keyword to its schema. */
final class Constraints {
  private static final String JAKARTA = "jakarta.validation.constraints.";
  private static final String BLANK = "must not be blank";
  private static final String EMPTY = "must not be empty";
  private static final Set<String> SUPPORTED =
      Set.of(
          "NotNull",
          "NotBlank",
          "NotEmpty",
          "Size",
          "Min",
          "Max",
          "DecimalMin",
          "DecimalMax",
          "Positive",
          "PositiveOrZero",
          "Negative",
          "NegativeOrZero",
          "AssertTrue",
          "AssertFalse",
          "Pattern",
          "Email");

  private final AnnotationMirror mark;
  private final String name;
  private final String typeName;
  private final @Nullable String ownMessage;
  private Shape shape;

  private Constraints(Shape shape, String typeName, AnnotationMirror mark) {
    this.shape = shape;
    this.typeName = typeName;
    this.mark = mark;
    this.name = Marks.simpleNameOf(mark);
    this.ownMessage = ownMessage(mark);
  }

  static Shape apply(Shape shape, String typeName, Marks marks) throws Refusal {
    if (marks.isNullable() && marks.find(JAKARTA + "NotNull") != null) {
      throw new Refusal("@NotNull contradicts @Nullable. Remove one of them.");
    }
    Shape result = shape;
    for (AnnotationMirror mark : marks.all()) {
      if (isConstraint(mark)) {
        result = apply(result, typeName, mark);
      }
    }
    return result;
  }

  static Shape apply(Shape shape, String typeName, AnnotationMirror mark) throws Refusal {
    Constraints constraint = new Constraints(shape, typeName, mark);
    constraint.apply();
    return constraint.shape;
  }

  /** Whether it is one of those that {@link #apply} has a check for. */
  static boolean isSupported(AnnotationMirror mark) {
    String name = Marks.nameOf(mark);
    return name.equals(Url.class.getName())
        || (name.startsWith(JAKARTA) && SUPPORTED.contains(name.substring(JAKARTA.length())));
  }

  /** Returns the message that was written in a constraint, if any. */
  static @Nullable String ownMessage(AnnotationMirror mark) {
    return Marks.written(mark, "message") instanceof String text && !text.isEmpty() ? text : null;
  }

  /** Returns what a supported constraint says of null, or null if Jakarta lets that pass. */
  static @Nullable String messageForNull(AnnotationMirror mark) {
    return switch (Marks.simpleNameOf(mark)) {
      case "NotNull" -> "must not be null";
      case "NotBlank" -> BLANK;
      case "NotEmpty" -> EMPTY;
      default -> null;
    };
  }

  /** Those that we cannot check count too, so that none is silently ignored. */
  static boolean isConstraint(AnnotationMirror mark) {
    return Marks.nameOf(mark).equals(Url.class.getName())
        || mark.getAnnotationType().asElement().getAnnotationMirrors().stream()
            .anyMatch(meta -> Marks.nameOf(meta).endsWith(".validation.Constraint"));
  }

  private void apply() throws Refusal {
    String qualified = Marks.nameOf(mark);
    if (qualified.startsWith("javax.validation.")) {
      throw new Refusal("@%s is from javax.validation. Import %s%s.", name, JAKARTA, name);
    }
    if (Marks.written(mark, "groups") instanceof List<?> groups && !groups.isEmpty()) {
      throw new Refusal(
          "@%s has groups, but every constraint is always checked. Remove them.", name);
    }
    if (ownMessage != null && ownMessage.matches("(?s).*\\{.*}.*")) {
      throw new Refusal(
          "The message of @%s is not interpolated. Write it out without {...}.", name);
    }
    switch (isSupported(mark) ? name : "") {
      case "NotNull" -> {}
      case "NotBlank" -> pattern("\\S", BLANK);
      case "NotEmpty" -> size(1, Integer.MAX_VALUE, EMPTY);
      case "Size" -> size((Integer) Marks.value(mark, "min"), (Integer) Marks.value(mark, "max"));
      case "Min" -> bound(true, ((Long) Marks.value(mark, "value")).doubleValue(), true);
      case "Max" -> bound(false, ((Long) Marks.value(mark, "value")).doubleValue(), true);
      case "DecimalMin" -> bound(true, decimal(), (Boolean) Marks.value(mark, "inclusive"));
      case "DecimalMax" -> bound(false, decimal(), (Boolean) Marks.value(mark, "inclusive"));
      case "Positive" -> bound(true, 0, false);
      case "PositiveOrZero" -> bound(true, 0, true);
      case "Negative" -> bound(false, 0, false);
      case "NegativeOrZero" -> bound(false, 0, true);
      case "AssertTrue" -> constant(true);
      case "AssertFalse" -> constant(false);
      case "Pattern" -> regexp();
      case "Email" -> email();
      case "Url" -> url();
      default ->
          throw new Refusal(
              "@%s is not supported. Check it in a record's compact constructor, where an exception"
                  + " becomes a violation.",
              name);
    }
  }

  private void require(String what, Kind... kinds) throws Refusal {
    if (List.of(kinds).contains(shape.kind())) {
      return;
    }
    if (shape.kind() == Kind.OWN_CODEC) {
      throw new Refusal("@%s cannot see inside a @Json.With codec. Check it in that codec.", name);
    }
    boolean container = Set.of(Kind.OPTIONAL, Kind.COLLECTION, Kind.MAP).contains(shape.kind());
    throw new Refusal(
        "@%s applies to %s, not %s. %s.",
        name, what, typeName, container ? "Move it to the type argument" : "Remove it");
  }

  private void check(String method, CodeBlock arguments, String keyword, JsonValue value) {
    shape =
        new Shape(
            CodeBlock.of("$T.$L($Z$L,$W$L)", Checks.class, method, shape.codec(), arguments),
            Templates.restrict(shape.template(), keyword, value),
            shape.kind());
  }

  private String message(String standard) {
    return ownMessage == null ? standard : ownMessage;
  }

  private void size(int min, int max) throws Refusal {
    if (min < 0 || max < min) {
      throw new Refusal("@Size(min = %s, max = %s) is not a range. Use 0 <= min <= max.", min, max);
    }
    requireSized();
    if (min > 0) {
      size(min, Integer.MAX_VALUE, "at least " + amount(min));
    }
    if (max < Integer.MAX_VALUE) {
      size(0, max, "at most " + amount(max));
    }
  }

  private void requireSized() throws Refusal {
    require(
        "a String, List, Set, Map or byte[]", Kind.STRING, Kind.COLLECTION, Kind.MAP, Kind.BYTES);
  }

  private String amount(int count) {
    String unit =
        switch (shape.kind()) {
          case STRING -> count == 1 ? "character" : "characters";
          case MAP -> count == 1 ? "entry" : "entries";
          case BYTES -> count == 1 ? "byte" : "bytes";
          default -> count == 1 ? "element" : "elements";
        };
    return count + " " + unit;
  }

  /** Bounds one side: the lower if {@code min} is above 0. */
  private void size(int min, int max, String standard) throws Refusal {
    requireSized();
    if (shape.kind() == Kind.BYTES) {
      // Base64 has four characters for three bytes, not counting its padding.
      long characters = Math.min((4L * (min > 0 ? min : max) + 2) / 3, Integer.MAX_VALUE - 1);
      addPattern(
          min > 0 ? "^[^=]{" + characters + "}" : "^[^=]{0," + characters + "}=*$", standard);
      return;
    }
    boolean text = shape.kind() == Kind.STRING;
    boolean map = shape.kind() == Kind.MAP;
    check(
        text ? "length" : map ? "entries" : "elements",
        CodeBlock.of(
            "$L, $L, $S, $L",
            min,
            min > 0 ? CodeBlock.of("$T.MAX_VALUE", Integer.class) : max,
            message(standard),
            ownMessage == null && name.equals("Size")),
        (min > 0 ? "min" : "max") + (text ? "Length" : map ? "Properties" : "Items"),
        JsonValue.of(min > 0 ? min : max));
  }

  private double decimal() throws Refusal {
    String text = (String) Marks.value(mark, "value");
    if (!text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")
        || Double.isInfinite(Double.parseDouble(text))) {
      throw new Refusal("@%s(\"%s\") is not a number. Write one such as \"0.5\".", name, text);
    }
    return Double.parseDouble(text);
  }

  private void bound(boolean lower, double limit, boolean inclusive) throws Refusal {
    require("a number", Kind.NUMBER);
    double closest = inclusive ? limit : lower ? Math.nextUp(limit) : Math.nextDown(limit);
    String words =
        inclusive ? (lower ? "at least " : "at most ") : (lower ? "more than " : "less than ");
    CodeBlock range =
        lower
            ? CodeBlock.of("$L, $T.POSITIVE_INFINITY", Double.toString(closest), Double.class)
            : CodeBlock.of("$T.NEGATIVE_INFINITY, $L", Double.class, Double.toString(closest));
    check(
        "range",
        CodeBlock.of("$L, $S, $L", range, message(words + JsonValue.of(limit)), ownMessage == null),
        (inclusive ? "m" : "exclusiveM") + (lower ? "inimum" : "aximum"),
        JsonValue.of(limit));
  }

  private void constant(boolean expected) throws Refusal {
    require("a boolean", Kind.BOOLEAN);
    CodeBlock arguments = CodeBlock.of("$L, $S", expected, message("must be " + expected));
    check("constant", arguments, "const", JsonValue.of(expected));
  }

  private void regexp() throws Refusal {
    String regexp = (String) Marks.value(mark, "regexp");
    if (!Marks.list(mark, "flags").isEmpty()) {
      throw new Refusal(
          "@%s has flags, which JSON Schema lacks. Put them in the pattern: [a-zA-Z] for either"
              + " case, [\\s\\S] for any character.",
          name);
    }
    try {
      JavaRegex.translate(regexp);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "@%s runs on the browser's RegExp and cannot use %s: %s.",
          name, regexp, String.valueOf(e.getMessage()));
    }
    pattern("^(?:" + regexp + ")$", "must match " + regexp);
  }

  private void email() throws Refusal {
    pattern(TextPatterns.EMAIL, "must be an email address");
    if (Marks.written(mark, "regexp") != null) {
      regexp();
    }
  }

  private void url() throws Refusal {
    List<String> schemes = Marks.list(mark, "schemes").stream().map(String.class::cast).toList();
    pattern(
        TextPatterns.url(schemes), "must be a URL with the scheme " + String.join(" or ", schemes));
  }

  private void pattern(String source, String standard) throws Refusal {
    require("a String", Kind.STRING);
    addPattern(source, standard);
  }

  private void addPattern(String source, String standard) {
    CodeBlock arguments = CodeBlock.of("$S,$W$S", source, message(standard));
    check("pattern", arguments, "pattern", JsonValue.of(source));
  }
}
