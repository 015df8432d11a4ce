package dev.samovar.processor.json;

import com.palantir.javapoet.CodeBlock;
import dev.samovar.codec.internal.Getters;
import dev.samovar.processor.json.Declaration.Getter;
import dev.samovar.processor.json.Shape.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads the constraints on a record's methods without parameters, and on its interfaces'. */
final class GetterReader {
  private static final Pattern GETTER = Pattern.compile("(?:get|is|has)(\\P{Ll}.*)");

  private final TypeElement record;
  private final ConstraintAudit audit;
  private final Types types;
  private final Elements elements;

  /** Every declaration of each method, the record's own first. */
  private final Map<String, List<ExecutableElement>> methods = new LinkedHashMap<>();

  GetterReader(TypeElement record, ConstraintAudit audit, JsonTypes jsonTypes) {
    this.record = record;
    this.audit = audit;
    this.types = jsonTypes.environment().getTypeUtils();
    this.elements = jsonTypes.environment().getElementUtils();
    for (TypeElement type : Supertypes.lineage(record)) {
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        if (method.getParameters().isEmpty()
            && method.getReturnType().getKind() != TypeKind.VOID
            && !method.getModifiers().contains(Modifier.STATIC)
            && !method.getModifiers().contains(Modifier.PRIVATE)) {
          methods
              .computeIfAbsent(method.getSimpleName().toString(), name -> new ArrayList<>())
              .add(method);
        }
      }
    }
  }

  /** Adds the annotations that interfaces have on a method, such as a component's accessor. */
  Placement addInherited(Placement place, String name, TypeMirror result) {
    Placement all = place;
    for (ExecutableElement method : methods.getOrDefault(name, List.of())) {
      all = isOwn(method) ? all : all.withInherited(method, result, types);
    }
    return all;
  }

  /** Returns the methods, other than the components' accessors, that have something to check. */
  List<Getter> getters() {
    List<Getter> getters = new ArrayList<>();
    for (String name : methods.keySet()) {
      if (record.getRecordComponents().stream()
          .noneMatch(component -> component.getSimpleName().contentEquals(name))) {
        Getter getter = read(name, methods.getOrDefault(name, List.of()));
        if (getter != null) {
          getters.add(getter);
        }
      }
    }
    return getters;
  }

  private @Nullable Getter read(String name, List<ExecutableElement> declarations) {
    List<Usage> usages = declarations.stream().flatMap(m -> audit.usages().on(m).stream()).toList();
    if (usages.isEmpty()) {
      return null;
    }
    Matcher property = GETTER.matcher(name);
    String obstacle = property.matches() ? null : whyNoGetter(declarations, usages);
    if (declarations.stream().allMatch(this::throwsChecked)) {
      obstacle = "A codec cannot call a method that throws a checked exception. Catch it inside.";
    }
    if (obstacle != null) {
      for (Usage usage : usages) {
        audit.warn(usage, obstacle);
      }
      return null;
    }
    TypeMirror result = narrowestResult(declarations);
    Placement place = new Placement(audit);
    place = isOwn(declarations.get(0)) ? place.withOwn(declarations.get(0)) : place;
    CodeBlock view = view(result, addInherited(place, name, result));
    return view.equals(WaivableConstraints.ANYTHING)
        ? null
        : new Getter(name, property.matches() ? decapitalize(property.group(1)) : name, view);
  }

  /**
   * A method such as {@code toJson()} or {@code next()} may do anything, so it must not be called
   * at every encoding. An interface's method is taken for a property, as accessors are declared
   * that way, unless its annotation is merely the usual hint that it returns no null.
   */
  private @Nullable String whyNoGetter(List<ExecutableElement> declarations, List<Usage> usages) {
    boolean isProperty =
        !declarations.stream().allMatch(this::isOwn)
            && !usages.stream().allMatch(usage -> usage.is("constraints.NotNull"));
    return isProperty
        ? null
        : "A codec calls getters only. Start the method's name with get, is or has.";
  }

  private boolean isOwn(ExecutableElement method) {
    return record.equals(method.getEnclosingElement());
  }

  private boolean throwsChecked(ExecutableElement method) {
    return method.getThrownTypes().stream()
        .anyMatch(
            type -> !isA(type, "java.lang.RuntimeException") && !isA(type, "java.lang.Error"));
  }

  private TypeMirror narrowestResult(List<ExecutableElement> declarations) {
    return declarations.stream()
        .map(method -> types.asMemberOf((DeclaredType) record.asType(), method))
        .map(signature -> ((ExecutableType) signature).getReturnType())
        .reduce((first, next) -> types.isSubtype(first, next) ? first : next)
        .orElseThrow();
  }

  /** Follows JavaBeans, so that {@code getURL} is the property {@code URL}. */
  private static String decapitalize(String name) {
    return name.length() > 1 && Character.isUpperCase(name.charAt(1))
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** Returns an expression for a view from {@link Getters}, with the checks for this position. */
  private CodeBlock view(TypeMirror declared, Placement place) {
    TypeMirror type =
        declared instanceof WildcardType wildcard && wildcard.getExtendsBound() != null
            ? wildcard.getExtendsBound()
            : declared;
    Kind kind = kindOf(type);
    List<CodeBlock> parts = new ArrayList<>();
    String container = containerOf(kind);
    for (int i = 0; container != null && i < (kind == Kind.MAP ? 2 : 1); i++) {
      parts.add(partView(type, container, i, place));
    }
    CodeBlock plain =
        kind == Kind.OTHER
            ? WaivableConstraints.ANYTHING
            : CodeBlock.of(
                "$T.$L($L)", Getters.class, factoryOf(kind), CodeBlock.join(parts, ", "));
    CodeBlock checked =
        WaivableConstraints.addToView(new Shape(plain, Templates.ANY, kind), type, place).codec();
    boolean idle =
        checked.equals(plain) && parts.stream().allMatch(WaivableConstraints.ANYTHING::equals);
    return idle ? WaivableConstraints.ANYTHING : checked;
  }

  private CodeBlock partView(TypeMirror type, String container, int index, Placement place) {
    if (!(type instanceof DeclaredType declared)) {
      return WaivableConstraints.ANYTHING;
    }
    int argument =
        Supertypes.argumentFor(declared, elements.getTypeElement(container), index, types);
    if (argument < 0) {
      return WaivableConstraints.ANYTHING;
    }
    if (container.equals("java.util.Optional")) {
      WaivableConstraints.warnOfNotNullInOptional(place.argument(argument));
    }
    return view(declared.getTypeArguments().get(argument), place.argument(argument));
  }

  private Kind kindOf(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return array.getComponentType().getKind() == TypeKind.BYTE ? Kind.BYTES : Kind.OTHER;
    }
    if (type.getKind() != TypeKind.DECLARED && !type.getKind().isPrimitive()) {
      return Kind.OTHER;
    }
    TypeElement element =
        type.getKind().isPrimitive()
            ? types.boxedClass(types.getPrimitiveType(type.getKind()))
            : JsonTypeNames.elementOf(type);
    Shape builtIn = BuiltIns.named(element.getQualifiedName().toString());
    if (builtIn != null) {
      return builtIn.kind() == Kind.TEXTUAL ? Kind.OTHER : builtIn.kind();
    }
    for (Kind kind : Kind.values()) {
      String container = containerOf(kind);
      if (container != null && isA(type, container)) {
        return kind;
      }
    }
    return Kind.OTHER;
  }

  private static @Nullable String containerOf(Kind kind) {
    return switch (kind) {
      case COLLECTION -> "java.util.Collection";
      case MAP -> "java.util.Map";
      case OPTIONAL -> "java.util.Optional";
      default -> null;
    };
  }

  private static String factoryOf(Kind kind) {
    return switch (kind) {
      case BOOLEAN -> "booleans";
      case NUMBER -> "numbers";
      case STRING -> "strings";
      case BYTES -> "bytes";
      case COLLECTION -> "collection";
      case MAP -> "map";
      case OPTIONAL -> "optional";
      default -> "anything";
    };
  }

  private boolean isA(TypeMirror type, String className) {
    return types.isSubtype(
        types.erasure(type), types.erasure(elements.getTypeElement(className).asType()));
  }
}
