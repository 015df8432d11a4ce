package dev.samovar.tests.api;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Writes types as they look from one class, with their nullness. From a class that extends {@code
 * Box<String>}, the {@code T} of {@code Box} is {@code String}.
 */
final class TypeText {
  private static final String NULLABLE = "@Nullable ";

  private final Class<?> viewer;
  private final Map<Type, AnnotatedType> arguments = new HashMap<>();
  private final Map<Class<?>, AnnotatedType> supertypes = new LinkedHashMap<>();

  TypeText(Class<?> viewer) {
    this.viewer = viewer;
    collectSupertypes(viewer);
  }

  /** All supertypes, direct or not. The classes come first, from the nearest to Object. */
  Map<Class<?>, AnnotatedType> supertypes() {
    return supertypes;
  }

  private void collectSupertypes(Class<?> type) {
    List<AnnotatedType> direct = new ArrayList<>(List.of(type.getAnnotatedInterfaces()));
    if (type.getSuperclass() != null) {
      direct.add(0, type.getAnnotatedSuperclass());
    }
    for (AnnotatedType supertype : direct) {
      Class<?> raw = erasure(supertype.getType());
      if (supertypes.putIfAbsent(raw, supertype) == null) {
        if (supertype instanceof AnnotatedParameterizedType generic) {
          AnnotatedType[] given = generic.getAnnotatedActualTypeArguments();
          for (int i = 0; i < given.length; i++) {
            arguments.put(raw.getTypeParameters()[i], given[i]);
          }
        }
        collectSupertypes(raw);
      }
    }
  }

  Class<?> erasure(Type type) {
    if (type instanceof ParameterizedType generic) {
      return erasure(generic.getRawType());
    }
    if (type instanceof GenericArrayType array) {
      return erasure(array.getGenericComponentType()).arrayType();
    }
    if (type instanceof TypeVariable<?> variable) {
      AnnotatedType given = arguments.get(variable);
      return erasure(given == null ? variable.getBounds()[0] : given.getType());
    }
    return (Class<?>) type;
  }

  String of(AnnotatedType type) {
    String mark =
        type.isAnnotationPresent(Nullable.class)
            ? NULLABLE
            : type.isAnnotationPresent(NonNull.class) ? "@NonNull " : "";
    if (type instanceof AnnotatedArrayType array) {
      return of(array.getAnnotatedGenericComponentType())
          + (mark.isEmpty() ? "[]" : " " + mark + "[]");
    }
    String bare = unmarked(type);
    return bare.startsWith(mark) ? bare : mark + bare;
  }

  private String unmarked(AnnotatedType type) {
    if (type instanceof AnnotatedParameterizedType generic) {
      return name(erasure(type.getType()))
          + "<"
          + join(generic.getAnnotatedActualTypeArguments(), ", ")
          + ">";
    }
    if (type instanceof AnnotatedWildcardType wildcard) {
      AnnotatedType[] lower = wildcard.getAnnotatedLowerBounds();
      return lower.length > 0
          ? "? super " + of(lower[0])
          : "?" + bounds(wildcard.getAnnotatedUpperBounds());
    }
    if (type.getType() instanceof TypeVariable<?> variable) {
      return arguments.containsKey(variable) ? of(arguments.get(variable)) : variable.getName();
    }
    return name((Class<?>) type.getType());
  }

  /** Writes a declaration of type parameters, or nothing if there are none. */
  String parameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(variable -> variable.getName() + bounds(variable.getAnnotatedBounds()))
            .collect(joining(", ", "<", ">"));
  }

  private String bounds(AnnotatedType[] bounds) {
    String text = join(bounds, " & ");
    return text.equals("Object") ? "" : " extends " + text;
  }

  String join(AnnotatedType[] types, String separator) {
    return Arrays.stream(types).map(this::of).collect(joining(separator));
  }

  /** Leaves out the package where source code could do so without an import. */
  String name(Class<?> type) {
    String home = type.getPackageName();
    String name = type.getTypeName().replace('$', '.');
    boolean near = home.equals("java.lang") || home.equals(viewer.getPackageName());
    return near && name.startsWith(home + ".") ? name.substring(home.length() + 1) : name;
  }
}
