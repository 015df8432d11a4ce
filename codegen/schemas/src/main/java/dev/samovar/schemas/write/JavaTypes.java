package dev.samovar.schemas.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.samovar.schemas.model.Api;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.model.Shape.Scalar;
import dev.samovar.schemas.model.Slot;
import dev.samovar.schemas.pass.ClassNames;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Says which Java type stands for a shape. */
final class JavaTypes {
  static final TypeVariableName T = TypeVariableName.get("T");

  private final Api api;
  private final ClassNames names;
  private final Set<Shape.Choice> unions = new LinkedHashSet<>();

  JavaTypes(Api api, ClassNames names) {
    this.api = api;
    this.names = names;
  }

  /** Returns the choices whose class some code has asked for. Most only become overloads. */
  List<Shape.Choice> unions() {
    return new ArrayList<>(unions);
  }

  /** Returns a declaration's type as its own members see it. */
  TypeName self(Declaration type) {
    return of(new Shape.Ref(type.id(), type.isGeneric() ? Scalar.VARIABLE : null));
  }

  TypeName of(Slot slot) {
    return slot.optional() ? nullable(of(slot.shape())) : of(slot.shape());
  }

  static TypeName nullable(TypeName type) {
    return type.box().annotated(Core.NULLABLE);
  }

  TypeName of(Shape declared) {
    Shape shape = api.resolve(declared);
    if (shape instanceof Scalar scalar) {
      return switch (scalar) {
        case STRING -> ClassName.get(String.class);
        case INT -> TypeName.INT;
        case LONG -> TypeName.LONG;
        case DOUBLE -> TypeName.DOUBLE;
        case BOOLEAN -> TypeName.BOOLEAN;
        case ANY -> Core.JS_VALUE;
        case VARIABLE -> T;
      };
    } else if (shape instanceof Shape.Web web) {
      return ClassName.bestGuess(web.type().javaName());
    } else if (shape instanceof Shape.ListOf list) {
      return ParameterizedTypeName.get(ClassName.get(List.class), of(list.item()).box());
    } else if (shape instanceof Shape.MapOf map) {
      return ParameterizedTypeName.get(
          ClassName.get(Map.class), ClassName.get(String.class), of(map.value()).box());
    } else if (shape instanceof Shape.Choice choice) {
      unions.add(choice);
      return ClassName.get(names.packageOf(choice.namespace()), label(choice));
    }
    Shape.Ref ref = (Shape.Ref) shape;
    return ref.argument() == null || !api.get(ref.id()).isGeneric()
        ? names.of(ref.id())
        : ParameterizedTypeName.get(names.of(ref.id()), of(ref.argument()).box());
  }

  /** Returns the type without its arguments, as overloading and method references see it. */
  TypeName erasure(Shape shape) {
    TypeName type = of(shape);
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }

  /** Names a shape as an option: the {@code IntList} of {@code asIntList()}. */
  String label(Shape declared) {
    Shape shape = api.resolve(declared);
    if (shape == Scalar.INT) {
      return "Int";
    } else if (shape instanceof Shape.Web web) {
      return web.type().jsName();
    } else if (shape instanceof Shape.ListOf list) {
      return label(list.item()) + "List";
    } else if (shape instanceof Shape.MapOf map) {
      return label(map.value()) + "Map";
    } else if (shape instanceof Shape.Choice choice) {
      return choice.name() != null
          ? choice.name()
          : choice.parts().stream().map(this::label).collect(Collectors.joining("Or"));
    }
    return erasure(shape).box() instanceof ClassName name ? name.simpleName() : "Value";
  }
}
