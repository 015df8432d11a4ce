package dev.samovar.maven.internal.check;

import dev.samovar.maven.internal.check.CodeGraph.Edge;
import dev.samovar.maven.internal.problem.SourceLine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.teavm.model.MethodReference;

/** The part of a {@link CodeGraph} that is reached without entering certain methods. */
public final class Reach {
  /**
   * A way from the project's code to a method.
   *
   * @param calls the methods after that line, ending with the one asked about
   */
  public record Way(SourceLine at, List<MethodReference> calls) {}

  private final CodeGraph graph;
  private final Set<MethodReference> reached;

  /** Takes the whole graph. */
  public Reach(CodeGraph graph) {
    this(graph, method -> false);
  }

  Reach(CodeGraph graph, Predicate<MethodReference> barred) {
    this.graph = graph;
    // TeaVM's runtime and plugins bring in some methods that no instruction leads to.
    Set<MethodReference> connected = walk(List.of(graph.start()), method -> false);
    List<MethodReference> roots = new ArrayList<>(List.of(graph.start()));
    graph.methods().stream()
        .filter(method -> !connected.contains(method) && graph.to(method).isEmpty())
        .forEach(roots::add);
    this.reached = walk(roots, barred);
  }

  boolean contains(MethodReference method) {
    return reached.contains(method);
  }

  /**
   * Returns the shortest way from each line of the project that leads to a method, nearest first.
   */
  public List<Way> waysTo(MethodReference target) {
    Map<SourceLine, Way> ways = new LinkedHashMap<>();
    Set<MethodReference> seen = new HashSet<>(Set.of(target));
    Deque<List<MethodReference>> queue = new ArrayDeque<>();
    queue.add(List.of(target));
    while (!queue.isEmpty()) {
      List<MethodReference> calls = queue.remove();
      for (Edge edge : graph.to(calls.get(0))) {
        SourceLine at = edge.at();
        if (!reached.contains(edge.from())) {
          continue;
        }
        if (at != null && graph.isProject(edge.from().getClassName())) {
          ways.putIfAbsent(at, new Way(at, calls));
        } else if (seen.add(edge.from())) {
          List<MethodReference> longer = new ArrayList<>(calls);
          longer.add(0, edge.from());
          queue.add(longer);
        }
      }
    }
    return List.copyOf(ways.values());
  }

  private Set<MethodReference> walk(
      List<MethodReference> roots, Predicate<MethodReference> barred) {
    Set<MethodReference> found = new HashSet<>();
    Deque<MethodReference> queue = new ArrayDeque<>(roots);
    while (!queue.isEmpty()) {
      MethodReference method = queue.remove();
      if (!found.contains(method) && !barred.test(method)) {
        found.add(method);
        graph.from(method).forEach(edge -> queue.add(edge.to()));
      }
    }
    return found;
  }
}
