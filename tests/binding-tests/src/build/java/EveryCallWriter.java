import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.ChromeValue;
import dev.samovar.chrome.Event;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.teavm.jso.JSObject;

/** Writes {@code EveryCall}, an entry point that calls each public method of the bindings. */
public final class EveryCallWriter {
  /** A class in a package of its own under Chrome's, other than the hand-written packages. */
  private static final String GENERATED =
      "dev\\.samovar\\.chrome\\.(?!fetch\\.|internal\\.|meta\\.)([a-z_0-9]+\\.)+[A-Z][\\w$]*";

  private final List<Class<?>> types;

  private EveryCallWriter(List<Class<?>> types) {
    this.types = types;
  }

  /** Takes the folder for the source. */
  public static void main(String[] args) throws Exception {
    Path home = Path.of(Chrome.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String source;
    try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
      source = new EveryCallWriter(generated(jar == null ? home : jar.getPath("/"))).source();
    }
    Path file = Path.of(args[0], "dev/samovar/tests/bindings/everycall/EveryCall.java");
    if (!Files.exists(file) || !Files.readString(file).equals(source)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, source);
    }
  }

  private static List<Class<?>> generated(Path root) throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>(List.of(Chrome.class));
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted().toList()) {
        String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
        if (name.matches(GENERATED + "\\.class")) {
          types.add(Class.forName(name.substring(0, name.lastIndexOf('.'))));
        }
      }
    }
    return types.stream().filter(type -> Modifier.isPublic(type.getModifiers())).toList();
  }

  private String source() {
    StringBuilder main = new StringBuilder();
    StringBuilder methods = new StringBuilder();
    for (int i = 0; i < types.size(); i++) {
      main.append("    type%d();\n".formatted(i));
      methods.append("\n  private static void type%d() {\n".formatted(i));
      methods(types.get(i)).forEach(method -> methods.append(statement(method)));
      methods.append("  }\n");
    }
    return """
        package dev.samovar.tests.bindings.everycall;

        import static dev.samovar.tests.bindings.everycall.Anything.*;

        @dev.samovar.entry.ExtensionPage
        @SuppressWarnings({"deprecation", "rawtypes", "unchecked", "cast"})
        public final class EveryCall {
          private EveryCall() {}

          public static void main(String[] args) {
        %s  }
        %s}
        """
        .formatted(main, methods);
  }

  /** Abstract methods are left out: the bindings call a listener's, and define a callback's. */
  private static Stream<Method> methods(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(it -> Modifier.isPublic(it.getModifiers()) && !it.isSynthetic())
        .filter(it -> !Modifier.isAbstract(it.getModifiers()))
        .filter(it -> !(type.isEnum() && it.getName().equals("valueOf")))
        .sorted(Comparator.comparing(Method::toString));
  }

  private String statement(Method method) {
    Class<?> owner = method.getDeclaringClass();
    String receiver =
        Modifier.isStatic(method.getModifiers()) ? owner.getCanonicalName() : value(owner);
    String call =
        Arrays.stream(method.getParameterTypes())
            .map(this::value)
            .collect(Collectors.joining(", ", receiver + "." + method.getName() + "(", ")"));
    if (method.getReturnType() == Event.class) {
      call += ".addListener(" + value(listenerOf(method)) + ")";
    }
    return "    calling(\"%s.%s\"); %s%s;\n"
        .formatted(
            owner.getName(),
            method.getName(),
            method.getName().matches("as[A-Z].*") ? "if (never()) " : "",
            method.getReturnType() == void.class ? call : "use(" + call + ")");
  }

  private static Class<?> listenerOf(Method event) {
    Type listener = ((ParameterizedType) event.getGenericReturnType()).getActualTypeArguments()[0];
    return (Class<?>)
        (listener instanceof ParameterizedType generic ? generic.getRawType() : listener);
  }

  /** Returns an expression of the type. A null would let TeaVM skip whatever is called on it. */
  private String value(Class<?> type) {
    String name = type.getCanonicalName();
    if (type == boolean.class || type == Boolean.class) {
      return "(" + name + ") true";
    } else if (type.isPrimitive()) {
      return "(" + name + ") 1";
    } else if (Number.class.isAssignableFrom(type)) {
      return name + ".valueOf(1)";
    } else if (type == String.class || type == Object.class) {
      return "\"\"";
    } else if (type == List.class || type == Map.class) {
      return "(" + name + ") " + name + ".of()";
    } else if (JSObject.class.isAssignableFrom(type)) {
      return "(" + name + ") js()";
    } else if (type.isEnum()) {
      return name + ".values()[0]";
    } else if (ChromeValue.class.isAssignableFrom(type)) {
      boolean needsReader =
          methods(type).anyMatch(it -> it.getName().equals("fromJs") && it.getParameterCount() > 1);
      return "((%s) %s.fromJs(js()%s))".formatted(name, name, needsReader ? ", js -> js" : "");
    }
    return type.isInterface() ? lambda(type) : accessor(type);
  }

  private String lambda(Class<?> type) {
    Method method =
        Arrays.stream(type.getMethods())
            .filter(it -> Modifier.isAbstract(it.getModifiers()))
            .findFirst()
            .orElseThrow();
    Class<?> result = method.getReturnType();
    return "((%s) (%s) -> %s)"
        .formatted(
            type.getCanonicalName(),
            IntStream.range(0, method.getParameterCount())
                .mapToObj(i -> "p" + i)
                .collect(Collectors.joining(", ")),
            result == void.class ? "{}" : result.isPrimitive() ? value(result) : "null");
  }

  /** A namespace or an event with a class of its own comes only from the method that gives it. */
  private String accessor(Class<?> type) {
    Class<?> owner = type.getEnclosingClass() == null ? Chrome.class : type.getEnclosingClass();
    String name =
        methods(owner).filter(it -> it.getReturnType() == type).findFirst().orElseThrow().getName();
    return (owner == Chrome.class ? owner.getName() : value(owner)) + "." + name + "()";
  }
}
