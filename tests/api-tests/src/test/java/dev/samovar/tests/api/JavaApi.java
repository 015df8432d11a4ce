package dev.samovar.tests.api;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.samovar.tests.api.Api.Line;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/** Describes the types of a library that users' code can reach. */
final class JavaApi {
  private final Class<?> type;
  private final TypeText types;
  private final List<Line> lines = new ArrayList<>();

  private JavaApi(Class<?> type) {
    this.type = type;
    this.types = new TypeText(type);
  }

  static Api of(List<Class<?>> classes) {
    List<Class<?>> visible = classes.stream().filter(Reach::isVisible).toList();
    Set<Class<?>> returned =
        visible.stream()
            .filter(type -> !type.isAnnotation() && !type.isEnum())
            .flatMap(type -> Stream.of(type.getMethods()))
            .map(method -> method.getReturnType())
            .collect(toSet());
    SortedMap<String, List<Line>> sections = new TreeMap<>();
    for (Class<?> type : visible) {
      sections.put(type.getCanonicalName(), new JavaApi(type).describe(returned.contains(type)));
    }
    return new Api(sections);
  }

  private List<Line> describe(boolean returned) {
    lines.add(Line.of(type.getSimpleName(), declaration()));
    supertypes();
    if (type.isAnnotation()) {
      annotationRules();
    } else if (type.isEnum()) {
      constants(returned);
    } else if (type.isSealed()) {
      permittedSubtypes();
    }
    lines.addAll(new MemberLines(type, types).lines());
    return lines;
  }

  private String declaration() {
    int shown = Modifier.PUBLIC | Modifier.PROTECTED;
    String kind;
    if (type.isEnum()) {
      kind = "enum";
    } else if (type.isRecord()) {
      kind = "record";
    } else if (type.isInterface()) {
      kind = type.isAnnotation() ? "@interface" : "interface";
    } else {
      kind = "class";
      shown |= Modifier.STATIC | Modifier.ABSTRACT | Modifier.FINAL;
    }
    // Record patterns depend on the number and order of the components.
    String components =
        type.isRecord()
            ? Stream.of(type.getRecordComponents())
                .map(component -> component.getName())
                .collect(joining(", ", "(", ")"))
            : "";
    return (isNullMarked(type) ? "" : "@NullUnmarked ")
        + Modifier.toString(type.getModifiers() & shown)
        + (type.isSealed() && !type.isEnum() ? " sealed " : " ")
        + kind
        + " "
        + type.getSimpleName()
        + types.parameters(type.getTypeParameters())
        + components;
  }

  private static boolean isNullMarked(Class<?> type) {
    return type.isAnnotationPresent(NullMarked.class)
        || (type.getEnclosingClass() == null
            ? type.getPackage().isAnnotationPresent(NullMarked.class)
            : isNullMarked(type.getEnclosingClass()));
  }

  /** Indirect ones count as inherited, so that putting a class in between changes no line. */
  private void supertypes() {
    Class<?> root = type.isEnum() ? Enum.class : type.isRecord() ? Record.class : Object.class;
    List<Class<?>> visible =
        types.supertypes().keySet().stream()
            .filter(above -> Reach.isVisible(above) && !above.isAssignableFrom(root))
            .sorted(Comparator.comparing(Class<?>::isInterface).thenComparing(Class::getName))
            .toList();
    for (Class<?> above : visible) {
      String verb = above.isInterface() == type.isInterface() ? "extends " : "implements ";
      String text = verb + types.of(types.supertypes().get(above));
      boolean implied = visible.stream().anyMatch(t -> t != above && above.isAssignableFrom(t));
      lines.add(new Line(types.name(above), text, implied || type.isAnnotation(), null));
    }
  }

  private void annotationRules() {
    Retention retention = type.getAnnotation(Retention.class);
    RetentionPolicy policy = retention == null ? RetentionPolicy.CLASS : retention.value();
    lines.add(Line.of("@Retention", "@Retention(" + policy + ")"));
    Target target = type.getAnnotation(Target.class);
    (target == null ? Stream.of("any declaration") : Stream.of(target.value()).map(Enum::name))
        .sorted()
        .forEach(place -> lines.add(Line.of("@Target", "@Target(" + place + ")")));
    if (type.isAnnotationPresent(Inherited.class)) {
      lines.add(Line.of("@Inherited", "@Inherited"));
    }
    Repeatable repeatable = type.getAnnotation(Repeatable.class);
    if (repeatable != null) {
      lines.add(Line.of("@Repeatable", "@Repeatable(" + types.name(repeatable.value()) + ")"));
    }
  }

  /** An enum may grow if users only pass it in, or if it warns them with UNRECOGNIZED. */
  private void constants(boolean returned) {
    List<String> names =
        Stream.of(type.getFields())
            .filter(Field::isEnumConstant)
            .map(Field::getName)
            .sorted()
            .toList();
    for (String name : names) {
      lines.add(
          Line.of(name, "constant " + name)
              .harmfulIf(
                  returned && !names.contains("UNRECOGNIZED"),
                  "the API returns this enum, and users' switches have no case for that."));
    }
  }

  private void permittedSubtypes() {
    String hidden = "a type that users cannot name";
    List<String> names =
        Stream.of(type.getPermittedSubclasses())
            .map(subtype -> Reach.isVisible(subtype) ? types.name(subtype) : hidden)
            .distinct()
            .sorted()
            .toList();
    for (String name : names) {
      // With a hidden subtype, every switch already has a default.
      lines.add(
          Line.of(name, "permits " + name)
              .harmfulIf(
                  name.equals(hidden) || !names.contains(hidden),
                  "users' switches over this type have no case for that."));
    }
  }
}
