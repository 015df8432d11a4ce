package dev.samovar.tests.api;

import static java.util.stream.Collectors.joining;

import dev.samovar.tests.api.Api.Line;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Describes the members that users see on one type, wherever in its hierarchy they are declared.
 */
final class MemberLines {
  /** Every object has these, whether or not its class overrides them. */
  private static final Set<String> OF_OBJECT =
      Set.of("equals[class java.lang.Object]", "hashCode[]", "toString[]");

  private final Class<?> type;
  private final TypeText types;
  private final boolean extendable;

  MemberLines(Class<?> type, TypeText types) {
    this.type = type;
    this.types = types;
    this.extendable = Reach.isExtendable(type);
  }

  /** The fields, then the constructors, then the methods, each sorted by name. */
  List<Line> lines() {
    List<Class<?>> owners = new ArrayList<>(List.of(type));
    owners.addAll(types.supertypes().keySet());
    List<Line> lines = new ArrayList<>();
    lines.addAll(linesOf(owners.stream().flatMap(owner -> Stream.of(owner.getDeclaredFields()))));
    lines.addAll(linesOf(Stream.of(type.getDeclaredConstructors())));
    lines.addAll(linesOf(owners.stream().flatMap(owner -> Stream.of(owner.getDeclaredMethods()))));
    return lines;
  }

  private List<Line> linesOf(Stream<? extends Member> members) {
    Map<String, List<Member>> declarations = new LinkedHashMap<>();
    members
        .filter(this::isMember)
        .forEach(m -> declarations.computeIfAbsent(key(m), key -> new ArrayList<>()).add(m));
    declarations.keySet().removeAll(OF_OBJECT);
    return declarations.values().stream()
        .flatMap(this::lineOf)
        .sorted(Comparator.comparing(Line::name).thenComparing(Line::text))
        .toList();
  }

  private boolean isMember(Member member) {
    Class<?> owner = member.getDeclaringClass();
    boolean staticMethod = member instanceof Method && Modifier.isStatic(member.getModifiers());
    return !member.isSynthetic()
        && !Modifier.isPrivate(member.getModifiers())
        && !(member instanceof Field field && field.isEnumConstant())
        && !(staticMethod && owner.isInterface() && owner != type)
        && !(staticMethod && type.isEnum() && isOfEveryEnum(member));
  }

  private boolean isOfEveryEnum(Member method) {
    return Set.of("values[]", "valueOf[class java.lang.String]").contains(key(method));
  }

  /** Is the same for a method and those that it overrides. */
  private String key(Member member) {
    return member instanceof Executable code ? member.getName() + erased(code) : member.getName();
  }

  private List<Class<?>> erased(Executable code) {
    return Stream.of(code.getGenericParameterTypes()).<Class<?>>map(types::erasure).toList();
  }

  private Stream<Line> lineOf(List<Member> declarations) {
    Member member = declarations.stream().reduce(MemberLines::overrider).orElseThrow();
    // A subclass must define an abstract method even if it cannot see it.
    boolean owed =
        (extendable || Reach.isCallback(type)) && Modifier.isAbstract(member.getModifiers());
    if (!owed && !Reach.isVisible(member, type)) {
      return Stream.of();
    }
    String text = text(member);
    List<Member> above =
        declarations.stream()
            .filter(other -> other.getDeclaringClass() != type)
            .filter(other -> Reach.isVisible(other.getDeclaringClass()))
            .filter(other -> Reach.isVisible(other, other.getDeclaringClass()))
            .toList();
    boolean inherited =
        above.contains(member) || above.stream().anyMatch(m -> text(m).equals(text));
    boolean madeFinal =
        extendable && !inherited && !above.isEmpty() && Modifier.isFinal(member.getModifiers());
    boolean required =
        type.isAnnotation()
            && member.getDeclaringClass() == type
            && member instanceof Method method
            && method.getDefaultValue() == null;
    return Stream.of(
        new Line(nameOf(member), text, inherited, null)
            .harmfulIf(owed, "users' own subtypes do not define it. Give it a body.")
            .harmfulIf(madeFinal, "users' own subclasses may override it. Leave out final.")
            .harmfulIf(required, "users' annotations do not set it. Give it a default."));
  }

  /** Chooses as Java does: a class's method beats an interface's, and a subtype's a supertype's. */
  private static Member overrider(Member first, Member second) {
    Class<?> owner = first.getDeclaringClass();
    return owner.isInterface() && owner.isAssignableFrom(second.getDeclaringClass())
        ? second
        : first;
  }

  private String nameOf(Member member) {
    return member instanceof Constructor ? type.getSimpleName() : member.getName();
  }

  private String text(Member member) {
    int shown = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
    if (extendable || member instanceof Field) {
      // Without subtypes of their own, users cannot tell whether a method is final or abstract.
      shown |= Modifier.FINAL | Modifier.ABSTRACT;
    }
    String modifiers = Modifier.toString(member.getModifiers() & shown) + " ";
    if (member instanceof Field field) {
      Object constant =
          Reach.isOurs(field.getDeclaringClass()) ? ClassFiles.constantOf(field) : null;
      return modifiers
          + types.of(field.getAnnotatedType())
          + " "
          + field.getName()
          + (constant == null ? "" : " = " + literal(constant));
    }
    return (modifiers + signature((Executable) member)).strip();
  }

  private String signature(Executable code) {
    StringBuilder text = new StringBuilder(types.parameters(code.getTypeParameters()));
    if (code instanceof Method) {
      text.append(text.isEmpty() ? "" : " ").append(types.of(code.getAnnotatedReturnType()));
    }
    String parameters = types.join(code.getAnnotatedParameterTypes(), ", ");
    text.append(text.isEmpty() ? "" : " ")
        .append(nameOf(code))
        .append('(')
        .append(code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        .append(')');
    String thrown =
        Stream.of(code.getAnnotatedExceptionTypes())
            .filter(t -> !RuntimeException.class.isAssignableFrom(types.erasure(t.getType())))
            .map(types::of)
            .sorted()
            .collect(joining(", "));
    text.append(thrown.isEmpty() ? "" : " throws " + thrown);
    if (code instanceof Method method) {
      Object fallback = method.getDefaultValue();
      text.append(fallback == null ? "" : " default " + literal(fallback)).append(linkage(method));
    }
    return text.toString();
  }

  /**
   * A method that moves to a generic supertype looks the same in source, but compiled callers look
   * for its old erased types and do not find them. So those are shown where they differ.
   */
  private String linkage(Method method) {
    if (types.erasure(method.getGenericReturnType()) == method.getReturnType()
        && erased(method).equals(Arrays.asList(method.getParameterTypes()))) {
      return "";
    }
    return Stream.of(method.getParameterTypes())
        .map(types::name)
        .collect(joining(", ", "; compiled as " + types.name(method.getReturnType()) + " (", ")"));
  }

  private String literal(Object value) {
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> literal(Array.get(value, i)))
          .collect(joining(", ", "{", "}"));
    }
    if (value instanceof String text) {
      return text.chars()
          .mapToObj(c -> c < ' ' || c > '~' ? "\\u%04x".formatted(c) : Character.toString(c))
          .collect(joining("", "\"", "\""));
    }
    if (value instanceof Class<?> named) {
      return types.name(named) + ".class";
    }
    return value instanceof Enum<?> constant ? constant.name() : value.toString();
  }
}
