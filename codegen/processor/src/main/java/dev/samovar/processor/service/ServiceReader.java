package dev.samovar.processor.service;

import com.palantir.javapoet.ClassName;
import dev.samovar.processor.json.JsonType;
import dev.samovar.processor.service.Model.Access;
import dev.samovar.processor.service.Model.Method;
import dev.samovar.processor.service.Model.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Checks a {@code @Service} interface, reporting every error, and makes its {@link Model}. */
final class ServiceReader {
  private static final int DEFAULT_DEADLINE = 60_000;

  private final Site site;
  private final TypeElement service;
  private final ExceptionReader exceptions;

  /** So that an interface's annotation gets its errors once, not once for each method. */
  private final Map<Element, Access> accesses = new HashMap<>();

  private final Map<Element, Integer> deadlines = new HashMap<>();

  ServiceReader(Site site) {
    this.site = site;
    service = site.service;
    exceptions = new ExceptionReader(site);
  }

  /** Returns null if there were errors. */
  @Nullable Model read() {
    String problem = problemWithType();
    if (problem != null) {
      site.error(service, "%s", problem);
      return null;
    }
    List<Method> methods = new ArrayList<>();
    Map<String, ExecutableElement> seen = new HashMap<>();
    for (ExecutableElement method : methodsOf(service, site.elements)) {
      if (!method.getModifiers().contains(Modifier.ABSTRACT)) {
        refuseMarksOnLocal(method);
        continue;
      }
      ExecutableElement twin = seen.putIfAbsent(method.getSimpleName().toString(), method);
      if (twin == null) {
        read(method).ifPresent(methods::add);
      } else if (site.types.isSubsignature(signature(method), signature(twin))) {
        site.error(
            service,
            "%s inherits %s twice. Declare it again here, with the annotations that should hold.",
            service.getSimpleName(),
            method.getSimpleName());
      } else {
        site.error(
            method,
            "%s is overloaded, but a call names only its method. Give each a name of its own, or"
                + " make one a default method that calls the other.",
            method.getSimpleName());
      }
    }
    Site.Values mark = Objects.requireNonNull(site.annotation(service, Library.SERVICE));
    String name =
        mark.get("value") instanceof String given && !given.isEmpty()
            ? given
            : service.getSimpleName().toString();
    return site.hasFailed() ? null : new Model(service, name, methods);
  }

  /** Returns the interface's methods, inherited ones too, without those of {@code Object}. */
  static List<ExecutableElement> methodsOf(TypeElement service, Elements elements) {
    List<ExecutableElement> all = ElementFilter.methodsIn(elements.getAllMembers(service));
    return all.stream()
        .filter(method -> owner(method).getKind() == ElementKind.INTERFACE)
        .filter(method -> all.stream().noneMatch(m -> elements.overrides(m, method, owner(m))))
        .toList();
  }

  private static TypeElement owner(ExecutableElement method) {
    return (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
  }

  private @Nullable String problemWithType() {
    if (service.getKind() != ElementKind.INTERFACE) {
      return "@Service goes on an interface. Move the methods to one, and implement it here.";
    }
    if (!service.getTypeParameters().isEmpty()) {
      return "A service cannot have type parameters. Put @Service on an interface that extends this"
          + " one with exact types.";
    }
    if (service.getModifiers().contains(Modifier.SEALED)) {
      return "The generated client must implement this interface. Remove sealed.";
    }
    return site.canReach(service)
        ? null
        : "Generated code cannot reach this interface. Make it package-private or public.";
  }

  private void refuseMarksOnLocal(ExecutableElement method) {
    for (ClassName mark : List.of(Library.FROM, Library.DEADLINE, Library.IDEMPOTENT)) {
      if (Site.find(method, mark) != null) {
        site.error(
            method,
            "%s has a body, so it runs in the caller and @%s would do nothing. Remove one of them.",
            method.getSimpleName(),
            mark.simpleName());
      }
    }
  }

  private ExecutableType signature(ExecutableElement method) {
    return (ExecutableType) site.types.asMemberOf((DeclaredType) service.asType(), method);
  }

  private Optional<Method> read(ExecutableElement method) {
    if (!method.getTypeParameters().isEmpty()) {
      site.error(
          method,
          "%s has type parameters, so the receiver cannot know what to decode. Name exact types.",
          method.getSimpleName());
      return Optional.empty();
    }
    if (!site.isSource(owner(method))) {
      site.error(
          service,
          "%s comes from the compiled %s, in which javac hides @Nullable and some constraints."
              + " Declare the method again here, with its annotations.",
          method.getSimpleName(),
          owner(method).getSimpleName());
      return Optional.empty();
    }
    if (isOfObject(method)) {
      site.error(
          method,
          "%s is a method of every object, which debuggers and collections call. Give it another name.",
          method.getSimpleName());
    }
    ExecutableType signature = signature(method);
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      VariableElement element = method.getParameters().get(i);
      parameter(element, signature.getParameterTypes().get(i))
          .ifPresent(parameter -> add(parameter, element, parameters));
    }
    Site.Values from = nearest(method, Library.FROM);
    Site.Values deadline = nearest(method, Library.DEADLINE);
    return Optional.of(
        new Method(
            method,
            parameters,
            result(method, signature.getReturnType()),
            exceptions.read(method, signature.getThrownTypes()),
            from == null
                ? AccessReader.CLOSED
                : accesses.computeIfAbsent(from.owner(), unused -> AccessReader.read(site, from)),
            deadline == null
                ? DEFAULT_DEADLINE
                : deadlines.computeIfAbsent(deadline.owner(), unused -> millis(deadline)),
            Site.find(method, Library.IDEMPOTENT) != null));
  }

  private boolean isOfObject(ExecutableElement method) {
    TypeElement object = site.elements.getTypeElement("java.lang.Object");
    return ElementFilter.methodsIn(object.getEnclosedElements()).stream()
        .anyMatch(
            own ->
                own.getSimpleName().equals(method.getSimpleName())
                    && site.types.isSubsignature(signature(method), (ExecutableType) own.asType()));
  }

  private Optional<? extends Parameter> parameter(VariableElement element, TypeMirror type) {
    String name = element.getSimpleName().toString();
    if (Site.is(type, Library.CANCELLATION)) {
      return Optional.of(new Model.Cancel(name));
    }
    if (!Site.is(type, Library.PROGRESS)) {
      return site.json(type, element).map(json -> new Model.Argument(name, type, json));
    }
    List<? extends TypeMirror> reported = ((DeclaredType) type).getTypeArguments();
    if (reported.isEmpty()) {
      site.error(element, "Progress is a raw type. Say what it reports, as in Progress<Integer>.");
      return Optional.empty();
    }
    return site.jsonOfReports(reported.get(0), element).map(json -> new Model.Reports(name, json));
  }

  private void add(Parameter parameter, Element element, List<Parameter> parameters) {
    if (!(parameter instanceof Model.Argument)
        && parameters.stream().anyMatch(parameter.getClass()::isInstance)) {
      site.error(
          element,
          parameter instanceof Model.Cancel
              ? "A method takes one Cancellation at most. Remove this one."
              : "A method takes one Progress at most. Report a sealed interface through one.");
    }
    parameters.add(parameter);
  }

  private @Nullable JsonType result(ExecutableElement method, TypeMirror type) {
    if (Site.is(type, Library.PROMISE)) {
      site.error(
          method,
          "A call suspends by itself, so return the value and not a Promise. A caller that must"
              + " not wait wraps the call in Async.start.");
      return null;
    }
    if (type.getKind() != TypeKind.VOID) {
      return site.json(type, method).orElse(null);
    }
    for (AnnotationMirror mark : method.getAnnotationMirrors()) {
      if (mark.getAnnotationType().toString().startsWith("jakarta.validation.constraints.")) {
        site.error(
            method,
            "%s returns nothing, so @%s has nothing to check. Move it to a parameter.",
            method.getSimpleName(),
            mark.getAnnotationType().asElement().getSimpleName());
      }
    }
    return null;
  }

  private int millis(Site.Values deadline) {
    int millis = deadline.get("millis") instanceof Integer given ? given : 1;
    if (millis < 1) {
      site.error(deadline.owner(), "No call may hang, so give @Deadline at least 1 ms.");
    }
    return millis;
  }

  /** Returns the method's own annotation, or that of its interface, or that of the service. */
  private Site.@Nullable Values nearest(ExecutableElement method, ClassName name) {
    return Stream.of(method, owner(method), service)
        .map(element -> site.annotation(element, name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
