package dev.samovar.processor.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.AnnotationValueVisitor;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;

/**
 * An annotation from {@link ClassFiles}, in the form of javac's own. Classes and enum constants
 * among its values are given by name.
 */
record CompiledMark(DeclaredType type, Map<ExecutableElement, AnnotationValue> values)
    implements AnnotationMirror {
  private record Value(Object value) implements AnnotationValue {
    @Override
    public Object getValue() {
      return value;
    }

    @Override
    public <R, P> R accept(AnnotationValueVisitor<R, P> visitor, P parameter) {
      return visitor.visitUnknown(this, parameter);
    }
  }

  /** Returns null if the annotation's class is not on the class path. */
  static @Nullable AnnotationMirror of(AnnotationNode node, Elements elements) {
    TypeElement type = elements.getTypeElement(nameOf(node));
    if (type == null) {
      return null;
    }
    // ASM lists each attribute's name, followed by its value.
    List<Object> pairs = Objects.requireNonNullElse(node.values, List.of());
    Map<ExecutableElement, AnnotationValue> values = new LinkedHashMap<>();
    for (ExecutableElement attribute : ElementFilter.methodsIn(type.getEnclosedElements())) {
      for (int i = 0; i < pairs.size(); i += 2) {
        if (attribute.getSimpleName().contentEquals((String) pairs.get(i))) {
          values.put(attribute, value(pairs.get(i + 1), elements));
        }
      }
    }
    return new CompiledMark((DeclaredType) type.asType(), values);
  }

  static String nameOf(AnnotationNode node) {
    return nameOf(Type.getType(node.desc));
  }

  private static String nameOf(Type type) {
    return type.getClassName().replace('$', '.');
  }

  private static AnnotationValue value(Object value, Elements elements) {
    if (value instanceof List<?> list) {
      return new Value(list.stream().map(element -> value(element, elements)).toList());
    }
    if (value instanceof AnnotationNode nested) {
      return new Value(Objects.requireNonNullElse(of(nested, elements), nameOf(nested)));
    }
    if (value instanceof String[] enumAndConstant) {
      return new Value(enumAndConstant[1]);
    }
    return new Value(value instanceof Type type ? nameOf(type) : value);
  }

  @Override
  public DeclaredType getAnnotationType() {
    return type;
  }

  @Override
  public Map<ExecutableElement, AnnotationValue> getElementValues() {
    return values;
  }
}
