package dev.samovar.maven.internal.check;

import dev.samovar.maven.internal.problem.SourceLine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.dependency.DependencyInfo;
import org.teavm.model.MethodReference;

/**
 * Which method is responsible for which other being in the script.
 *
 * <p>A plain call graph would blame every caller of {@code Async.run} or {@code forEach} for every
 * lambda ever passed to it. Here a method that is chosen at run time hangs on the code that makes
 * its object, and any other on its caller.
 */
public final class CodeGraph {
  /** A reason for {@code to} being in the script. */
  public record Edge(MethodReference from, MethodReference to, @Nullable SourceLine at) {}

  final Map<MethodReference, List<CallSite>> callSites = new LinkedHashMap<>();

  /** The Java methods that JavaScript calls, by the class of the object that it is given. */
  final Map<String, List<MethodReference>> callbacks = new LinkedHashMap<>();

  final Map<MethodReference, Api> apis = new LinkedHashMap<>();

  private final Map<MethodReference, List<Edge>> outgoing = new LinkedHashMap<>();
  private final Map<MethodReference, List<Edge>> incoming = new LinkedHashMap<>();
  private final MethodReference start;
  private final Set<String> projectClasses;

  private CodeGraph(MethodReference start, Set<String> projectClasses) {
    this.start = start;
    this.projectClasses = projectClasses;
  }

  /** Reads the graph from a dependency analysis that has just finished. */
  public static CodeGraph read(
      DependencyInfo analysis,
      Invocations written,
      MethodReference start,
      Set<String> projectClasses) {
    CodeGraph graph = new CodeGraph(start, projectClasses);
    new GraphReader(analysis, written, graph).read();
    return graph;
  }

  /** Returns every method in the script. */
  public Set<MethodReference> methods() {
    return callSites.keySet();
  }

  /** Returns what this method brings in. */
  public List<Edge> from(MethodReference method) {
    return outgoing.getOrDefault(method, List.of());
  }

  /** Returns what brings this method in. */
  public List<Edge> to(MethodReference method) {
    return incoming.getOrDefault(method, List.of());
  }

  /** Returns whether a class is the project's own, or a lambda in one. */
  public boolean isProject(String className) {
    int lambda = className.indexOf('$');
    return projectClasses.contains(className)
        || (isLambda(className) && projectClasses.contains(className.substring(0, lambda)));
  }

  /** Returns a method's name for messages, such as {@code String.format}. */
  public static String shortName(MethodReference method) {
    String type = method.getClassName().substring(method.getClassName().lastIndexOf('.') + 1);
    if (isLambda(type) || method.getName().startsWith("lambda$")) {
      return "a lambda in " + type.replaceFirst("\\$.*", "");
    }
    String name = method.getName().replaceFirst("\\$.*", "");
    return switch (name) {
      case "<init>" -> "new " + type.replace('$', '.');
      case "<clinit>" -> "the static initialiser of " + type.replace('$', '.');
      default -> type.replace('$', '.') + "." + name;
    };
  }

  static boolean isLambda(String className) {
    return className.contains("$lambda$_");
  }

  MethodReference start() {
    return start;
  }

  void add(MethodReference from, MethodReference to, @Nullable SourceLine at) {
    Edge edge = new Edge(from, to, at);
    outgoing.computeIfAbsent(from, key -> new ArrayList<>()).add(edge);
    incoming.computeIfAbsent(to, key -> new ArrayList<>()).add(edge);
  }
}
