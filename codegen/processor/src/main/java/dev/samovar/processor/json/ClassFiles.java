package dev.samovar.processor.json;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypeReference;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeAnnotationNode;

/**
 * Reads the type annotations of compiled classes.
 *
 * <p>Before JDK 22, javac hides them from processors. The constraint in an interface's {@code
 * List<@NotBlank String> tags()} would be lost once the interface came from a jar, and so would a
 * {@code @Nullable}.
 */
final class ClassFiles {
  private static final int MAJOR_VERSION_OFFSET = 6;

  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final Map<String, Optional<ClassNode>> classes = new HashMap<>();

  ClassFiles(ProcessingEnvironment environment) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
  }

  /** Takes a compiled type, or one of its fields, methods, constructors or parameters. */
  List<Usage> typeAnnotationsOf(Element element) {
    List<Usage> usages = new ArrayList<>();
    ClassNode owner = read(Usages.ownerOf(element));
    for (TypeAnnotationNode node :
        owner == null ? List.<TypeAnnotationNode>of() : in(owner, element)) {
      AnnotationMirror mark = CompiledMark.of(node, elements);
      if (mark != null) {
        usages.add(new Usage(element, pathOf(node), mark));
      }
    }
    return usages;
  }

  /** Returns the validation annotations that a compiled type uses but the class path lacks. */
  List<String> missingFrom(TypeElement type) {
    ClassNode owner = read(type);
    if (owner == null) {
      return List.of();
    }
    List<AnnotationNode> all = new ArrayList<>();
    all.addAll(both(owner.visibleAnnotations, owner.visibleTypeAnnotations));
    owner.fields.forEach(f -> all.addAll(both(f.visibleAnnotations, f.visibleTypeAnnotations)));
    owner.methods.forEach(m -> all.addAll(both(m.visibleAnnotations, m.visibleTypeAnnotations)));
    return all.stream()
        .map(CompiledMark::nameOf)
        .filter(name -> Usages.isJakartas(name) && elements.getTypeElement(name) == null)
        .distinct()
        .toList();
  }

  private List<TypeAnnotationNode> in(ClassNode owner, Element element) {
    if (element instanceof TypeElement) {
      return both(owner.visibleTypeAnnotations, owner.invisibleTypeAnnotations);
    }
    if (element instanceof ExecutableElement method) {
      return in(owner, method, -1);
    }
    if (element.getEnclosingElement() instanceof ExecutableElement method) {
      return in(owner, method, method.getParameters().indexOf(element));
    }
    for (FieldNode field : owner.fields) {
      if (element.getKind().isField() && element.getSimpleName().contentEquals(field.name)) {
        return both(field.visibleTypeAnnotations, field.invisibleTypeAnnotations);
      }
    }
    return List.of();
  }

  /** Returns the annotations of one parameter, or for -1 the method's other ones. */
  private List<TypeAnnotationNode> in(ClassNode owner, ExecutableElement method, int parameter) {
    List<String> parameterTypes =
        method.getParameters().stream().map(VariableElement::asType).map(this::nameOf).toList();
    for (MethodNode node : owner.methods) {
      if (method.getSimpleName().contentEquals(node.name)
          && (node.access & Opcodes.ACC_BRIDGE) == 0
          && Stream.of(Type.getArgumentTypes(node.desc))
              .map(Type::getClassName)
              .toList()
              .equals(parameterTypes)) {
        return both(node.visibleTypeAnnotations, node.invisibleTypeAnnotations).stream()
            .filter(annotation -> parameterOf(annotation) == parameter)
            .toList();
      }
    }
    return List.of();
  }

  /** Names a type as {@link Type#getClassName} does. */
  private String nameOf(TypeMirror type) {
    TypeMirror erased = environment.getTypeUtils().erasure(type);
    if (erased instanceof ArrayType array) {
      return nameOf(array.getComponentType()) + "[]";
    }
    return erased.getKind().isPrimitive()
        ? environment.getTypeUtils().getPrimitiveType(erased.getKind()).toString()
        : elements.getBinaryName(JsonTypeNames.elementOf(erased)).toString();
  }

  private static int parameterOf(TypeAnnotationNode node) {
    TypeReference place = new TypeReference(node.typeRef);
    return place.getSort() == TypeReference.METHOD_FORMAL_PARAMETER
        ? place.getFormalParameterIndex()
        : -1;
  }

  /** Drops the steps into arrays and inner classes, which {@link Usages} does not count either. */
  private static String pathOf(TypeAnnotationNode node) {
    String path = Objects.toString(node.typePath, "").replace("[", "").replace(".", "");
    return switch (new TypeReference(node.typeRef).getSort()) {
      case TypeReference.FIELD,
          TypeReference.METHOD_RETURN,
          TypeReference.METHOD_FORMAL_PARAMETER ->
          path;
      default -> Usage.NO_VALUE + path;
    };
  }

  /** ASM has null for an empty list. */
  private static <T> List<T> both(
      @Nullable List<? extends T> first, @Nullable List<? extends T> second) {
    List<T> all = new ArrayList<>(first == null ? List.of() : first);
    all.addAll(second == null ? List.of() : second);
    return all;
  }

  private @Nullable ClassNode read(TypeElement type) {
    return classes
        .computeIfAbsent(elements.getBinaryName(type).toString(), this::read)
        .orElse(null);
  }

  private Optional<ClassNode> read(String binaryName) {
    String file = binaryName.replace('.', '/') + ".class";
    try (InputStream in =
        environment
            .getFiler()
            .getResource(StandardLocation.CLASS_PATH, "", file)
            .openInputStream()) {
      byte[] bytes = in.readAllBytes();
      // ASM refuses class files newer than itself, though their annotations are laid out the same.
      ByteBuffer.wrap(bytes).putShort(MAJOR_VERSION_OFFSET, (short) Opcodes.V17);
      ClassNode node = new ClassNode();
      new ClassReader(bytes).accept(node, ClassReader.SKIP_CODE);
      return Optional.of(node);
    } catch (IOException | IllegalArgumentException notOnTheClassPath) {
      // It is the JDK's or on the module path, and what javac shows of it has to do.
      return Optional.empty();
    }
  }
}
