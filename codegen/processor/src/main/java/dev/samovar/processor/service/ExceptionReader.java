package dev.samovar.processor.service;

import com.palantir.javapoet.CodeBlock;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Adapters;
import dev.samovar.codec.internal.Scalars;
import dev.samovar.processor.json.JsonType;
import dev.samovar.processor.service.Model.Datum;
import dev.samovar.processor.service.Model.Thrown;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Works out how declared exceptions travel. An exception's data are the parameters of its fullest
 * constructor, each read back through the accessor of the same name.
 */
final class ExceptionReader {
  private static final Set<String> TOO_WIDE =
      Set.of(
          "java.lang.Throwable",
          "java.lang.Exception",
          "java.lang.RuntimeException",
          "java.lang.Error");

  private static final JsonValue TEXT_OR_NULL = JsonValue.parse("{\"type\":[\"string\",\"null\"]}");
  private static final Datum MESSAGE =
      new Datum(
          "message",
          CodeBlock.of("getMessage()"),
          new JsonType(
              CodeBlock.of("$T.nullable($T.strings())", Adapters.class, Scalars.class),
              TEXT_OR_NULL,
              TEXT_OR_NULL,
              true));

  private final Site site;

  /** So that an exception that many methods declare gets its errors once. */
  private final Map<TypeElement, Optional<Thrown>> known = new HashMap<>();

  ExceptionReader(Site site) {
    this.site = site;
  }

  /** Returns a method's exceptions, each before its superclasses. */
  List<Thrown> read(ExecutableElement method, List<? extends TypeMirror> declared) {
    Set<TypeElement> classes = new LinkedHashSet<>();
    declared.forEach(type -> collect(type, classes));
    List<Thrown> all = new ArrayList<>();
    for (TypeElement type : classes) {
      if (!known.containsKey(type)
          && known.keySet().stream()
              .anyMatch(t -> t.getSimpleName().equals(type.getSimpleName()))) {
        site.error(
            method,
            "Two exceptions of %s are called %s, and only that name is sent. Rename one.",
            site.service.getSimpleName(),
            type.getSimpleName());
      }
      known.computeIfAbsent(type, unused -> read(type, method)).ifPresent(all::add);
    }
    all.sort(Comparator.comparingInt(thrown -> -lineage(thrown.type()).size()));
    return all;
  }

  /** A sealed exception stands for its subclasses too. Messaging's own need no declaring. */
  private void collect(TypeMirror declared, Set<TypeElement> classes) {
    TypeElement type = (TypeElement) site.types.asElement(site.types.erasure(declared));
    if (lineage(type).stream().anyMatch(t -> Site.is(t.asType(), Library.MESSAGING_EXCEPTION))) {
      return;
    }
    if (!type.getModifiers().containsAll(Set.of(Modifier.SEALED, Modifier.ABSTRACT))) {
      classes.add(type);
    }
    type.getPermittedSubclasses().forEach(subclass -> collect(subclass, classes));
  }

  private static List<TypeElement> lineage(TypeElement type) {
    List<TypeElement> lineage = new ArrayList<>(List.of(type));
    if (type.getSuperclass() instanceof DeclaredType parent) {
      lineage.addAll(lineage((TypeElement) parent.asElement()));
    }
    return lineage;
  }

  private Optional<Thrown> read(TypeElement type, ExecutableElement method) {
    String problem = problemWith(type);
    if (problem != null) {
      site.error(method, "%s %s", type.getSimpleName(), problem);
      return Optional.empty();
    }
    // The JDK's class files do not name their parameters, so only the message is taken from them.
    boolean jdk = type.getQualifiedName().toString().matches("javax?\\..*");
    Optional<ExecutableElement> fullest =
        ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .filter(site::canReach)
            .filter(constructor -> !jdk || takesOnlyAMessage(constructor))
            .max(
                Comparator.comparingLong(this::countData)
                    .thenComparingInt(constructor -> -constructor.getParameters().size()));
    if (fullest.isEmpty()) {
      site.error(
          method,
          "%s has no constructor with which the caller's side can make it again. %s",
          type.getSimpleName(),
          jdk ? "Declare an exception of your own." : "Make one public.");
      return Optional.empty();
    }
    List<@Nullable Datum> data = new ArrayList<>();
    for (VariableElement parameter : fullest.get().getParameters()) {
      data.add(isCause(parameter) ? null : jdk ? MESSAGE : datum(type, parameter, method));
    }
    return Optional.of(new Thrown(type, data));
  }

  private @Nullable String problemWith(TypeElement type) {
    Set<Modifier> modifiers = type.getModifiers();
    if (TOO_WIDE.contains(type.getQualifiedName().toString())) {
      return "would send the details of every failure to every caller. Declare a narrower"
          + " exception, or none: the rest arrive as RemoteFailureException.";
    }
    if (modifiers.contains(Modifier.ABSTRACT)) {
      return "is abstract, so the caller's side cannot make one. Declare its subclasses, or make it"
          + " sealed.";
    }
    if (type.getNestingKind() == NestingKind.MEMBER && !modifiers.contains(Modifier.STATIC)) {
      return "is an inner class, so the caller's side cannot make one. Make it static.";
    }
    return site.canReach(type) ? null : "is out of the generated code's reach. Make it public.";
  }

  private boolean takesOnlyAMessage(ExecutableElement constructor) {
    return constructor.getParameters().size() <= 1
        && constructor.getParameters().stream().allMatch(p -> isA(p, "java.lang.String"));
  }

  private long countData(ExecutableElement constructor) {
    return constructor.getParameters().stream().filter(parameter -> !isCause(parameter)).count();
  }

  private boolean isCause(VariableElement parameter) {
    return isA(parameter, "java.lang.Throwable");
  }

  private boolean isA(VariableElement parameter, String className) {
    return site.types.isSubtype(
        parameter.asType(), site.elements.getTypeElement(className).asType());
  }

  private @Nullable Datum datum(TypeElement type, VariableElement parameter, Element method) {
    String name = parameter.getSimpleName().toString();
    CodeBlock accessor = accessor(type, parameter);
    if (name.equals("message") && MESSAGE.accessor().equals(accessor)) {
      return MESSAGE;
    }
    if (accessor != null) {
      return site.json(parameter.asType(), parameter)
          .map(json -> new Datum(name, accessor, json))
          .orElse(null);
    }
    if (name.matches("arg\\d+")) {
      site.error(
          method,
          "%s was compiled without its parameters' names. Compile it with -parameters, or declare"
              + " an exception of your own.",
          type.getSimpleName());
    } else {
      site.error(
          method,
          "%s cannot be sent: nothing gives back its constructor's %s. Add a public method %s(),"
              + " or call the parameter message if it is the message.",
          type.getSimpleName(),
          name,
          name);
    }
    return null;
  }

  /** Finds {@code name()}, then a field {@code name}, {@code getName()} or {@code isName()}. */
  private @Nullable CodeBlock accessor(TypeElement type, VariableElement parameter) {
    String name = parameter.getSimpleName().toString();
    String capital = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    for (String wanted : List.of(name, "get" + capital, "is" + capital)) {
      for (Element member : site.elements.getAllMembers(type)) {
        if (member.getSimpleName().contentEquals(wanted)
            && !member.getModifiers().contains(Modifier.STATIC)
            && site.canReach(member)) {
          if (member instanceof ExecutableElement getter
              && getter.getParameters().isEmpty()
              && site.types.isAssignable(getter.getReturnType(), parameter.asType())) {
            return CodeBlock.of("$L()", wanted);
          }
          if (member.getKind() == ElementKind.FIELD
              && site.types.isAssignable(member.asType(), parameter.asType())) {
            return CodeBlock.of("$L", wanted);
          }
        }
      }
    }
    return null;
  }
}
