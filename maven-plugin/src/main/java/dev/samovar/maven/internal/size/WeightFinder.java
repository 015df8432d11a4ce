package dev.samovar.maven.internal.size;

import dev.samovar.maven.internal.check.CodeGraph;
import dev.samovar.maven.internal.check.CodeGraph.Edge;
import dev.samovar.maven.internal.check.Reach;
import dev.samovar.maven.internal.size.MethodRanges.Range;
import dev.samovar.maven.internal.size.Weight.Cause;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.teavm.model.MethodReference;

/**
 * Finds the calls into the JDK and other libraries that bring in the most code. The heaviest call
 * is charged for all that it reaches, and each later one for what is left.
 */
public final class WeightFinder {
  private static final int HEAVY_RAW_BYTES = 6_000;
  private static final int MOST_CAUSES = 4;

  private final CodeGraph graph;
  private final String script;
  private final List<Range> ranges;
  private final Map<MethodReference, Integer> rawBytes = new HashMap<>();

  /** Prepares to explain a script as TeaVM wrote it. */
  public WeightFinder(CodeGraph graph, String script, MethodRanges ranges) {
    this.graph = graph;
    this.script = script;
    this.ranges = ranges.ranges;
    for (int i = 0; i < this.ranges.size(); i++) {
      Range range = this.ranges.get(i);
      if (range.className() != null && range.method() != null) {
        rawBytes.merge(
            new MethodReference(range.className(), range.method()),
            end(i) - range.start(),
            Integer::sum);
      }
    }
  }

  /** Returns the heavy parts, the heaviest first. */
  public List<Weight> find() {
    Map<MethodReference, Set<MethodReference>> heavy = new LinkedHashMap<>();
    Set<MethodReference> charged = new HashSet<>();
    for (MethodReference call : libraryCalls()) {
      Set<MethodReference> reached = reachedFrom(call);
      if (bytes(reached) >= HEAVY_RAW_BYTES) {
        heavy.put(call, reached);
      } else {
        // What a light call needs would stay even if the heavy ones went.
        charged.addAll(reached);
      }
    }
    List<Map.Entry<MethodReference, Set<MethodReference>>> calls =
        new ArrayList<>(heavy.entrySet());
    calls.sort(Comparator.comparingInt(call -> -bytes(call.getValue())));
    List<Weight> weights = new ArrayList<>();
    for (Map.Entry<MethodReference, Set<MethodReference>> call : calls) {
      Set<MethodReference> own = new HashSet<>(call.getValue());
      own.removeAll(charged);
      if (bytes(own) >= HEAVY_RAW_BYTES) {
        charged.addAll(own);
        List<MethodReference> sharing =
            calls.stream()
                .filter(
                    other ->
                        bytes(other.getValue().stream().filter(own::contains).toList())
                            > bytes(own) / 2)
                .map(Map.Entry::getKey)
                .toList();
        weights.add(new Weight(share(own), causes(sharing)));
      }
    }
    weights.removeIf(weight -> weight.causes().isEmpty());
    weights.sort(Comparator.comparingDouble(weight -> -weight.share()));
    return weights;
  }

  private List<MethodReference> libraryCalls() {
    return graph.methods().stream()
        .filter(method -> !isLibrary(method))
        .flatMap(method -> graph.from(method).stream())
        .map(Edge::to)
        .filter(this::isLibrary)
        .distinct()
        .toList();
  }

  private boolean isLibrary(MethodReference method) {
    String name = method.getClassName();
    return !graph.isProject(name) && !name.startsWith("dev.samovar.");
  }

  private Set<MethodReference> reachedFrom(MethodReference call) {
    Set<MethodReference> reached = new HashSet<>();
    Deque<MethodReference> queue = new ArrayDeque<>(List.of(call));
    while (!queue.isEmpty()) {
      MethodReference method = queue.remove();
      if (isLibrary(method) && reached.add(method)) {
        graph.from(method).forEach(edge -> queue.add(edge.to()));
      }
    }
    return reached;
  }

  private List<Cause> causes(List<MethodReference> calls) {
    Reach reach = new Reach(graph);
    Map<Object, Cause> byLine = new LinkedHashMap<>();
    for (MethodReference call : calls) {
      for (Reach.Way way : reach.waysTo(call)) {
        byLine.putIfAbsent(way.at(), new Cause(CodeGraph.shortName(way.calls().get(0)), way.at()));
      }
    }
    return byLine.values().stream().limit(MOST_CAUSES).toList();
  }

  /**
   * Compares the gzipped script with and without these methods, and the classes that only they use.
   */
  private double share(Set<MethodReference> methods) {
    Set<String> classes = new HashSet<>();
    methods.forEach(method -> classes.add(method.getClassName()));
    graph.methods().stream()
        .filter(method -> !methods.contains(method))
        .forEach(method -> classes.remove(method.getClassName()));
    StringBuilder rest = new StringBuilder();
    for (int i = 0; i < ranges.size(); i++) {
      Range range = ranges.get(i);
      boolean goes =
          range.className() != null
              && (classes.contains(range.className())
                  || (range.method() != null
                      && methods.contains(new MethodReference(range.className(), range.method()))));
      if (!goes) {
        rest.append(script, Math.min(range.start(), script.length()), end(i));
      }
    }
    return 1 - (double) Gzip.size(rest.toString()) / Gzip.size(script);
  }

  private int bytes(Collection<MethodReference> methods) {
    return methods.stream().mapToInt(method -> rawBytes.getOrDefault(method, 0)).sum();
  }

  private int end(int index) {
    return index + 1 < ranges.size()
        ? Math.min(ranges.get(index + 1).start(), script.length())
        : script.length();
  }
}
