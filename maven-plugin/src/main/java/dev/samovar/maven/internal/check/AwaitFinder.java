package dev.samovar.maven.internal.check;

import dev.samovar.maven.internal.check.CodeFacts.Await;
import dev.samovar.maven.internal.problem.SourceLine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;

/**
 * Finds awaits that JavaScript can reach outside a fibre.
 *
 * <p>TeaVM merges all uses of a method, so to it one awaiting lambda makes every {@code forEach}
 * await. This search instead carries the classes of freshly made arguments into each call. Where it
 * does not know the receiver, it reports only if every possible one awaits. Starting a fibre goes
 * through JavaScript, so no way leads across it.
 */
final class AwaitFinder {
  /** A method, with the class of each argument where it is known, and else an empty name. */
  private record Frame(MethodReference method, List<String> arguments) {}

  /** A call on the way to a suspension; the last has no {@code next}. */
  private record Step(
      MethodReference caller,
      MethodReference target,
      @Nullable SourceLine at,
      Optional<Step> next) {}

  private static final String UNKNOWN = "";
  private static final String FIBRE_BODY = "dev.samovar.chrome.internal.BrowserLoop$Body";

  private final CodeGraph graph;
  private final ClassReaderSource classes;
  private final Reach unsuppressed;
  private final Set<MethodReference> suspending = new HashSet<>();
  private final Set<MethodReference> suspects = new HashSet<>();
  private final Map<Frame, Optional<Step>> searched = new HashMap<>();

  AwaitFinder(CodeGraph graph, ClassReaderSource classes, Reach unsuppressed) {
    this.graph = graph;
    this.classes = classes;
    this.unsuppressed = unsuppressed;
  }

  List<Await> find() {
    findSuspects();
    Set<Await> found = new LinkedHashSet<>();
    graph.callbacks.forEach(
        (type, methods) -> {
          for (MethodReference callback : methods) {
            if (!startsFibres(type)) {
              search(new Frame(callback, List.of(type)))
                  .flatMap(way -> describe(callback, way))
                  .ifPresent(found::add);
            }
          }
        });
    return List.copyOf(found);
  }

  private boolean startsFibres(String className) {
    ClassReader type = classes.get(className);
    return className.startsWith("org.teavm.") || type.getInterfaces().contains(FIBRE_BODY);
  }

  /** Marks all that could await by TeaVM's coarse measure, so the search can pass over the rest. */
  private void findSuspects() {
    Map<MethodReference, List<MethodReference>> callers = new HashMap<>();
    graph.callSites.forEach(
        (caller, sites) -> {
          MethodReader method = classes.resolve(caller);
          if (method != null && method.getAnnotations().get("org.teavm.interop.Async") != null) {
            suspending.add(caller);
          }
          sites.stream()
              .flatMap(site -> site.methods().stream())
              .forEach(
                  target -> callers.computeIfAbsent(target, key -> new ArrayList<>()).add(caller));
        });
    Deque<MethodReference> queue = new ArrayDeque<>(suspending);
    while (!queue.isEmpty()) {
      MethodReference method = queue.remove();
      if (suspects.add(method)) {
        queue.addAll(callers.getOrDefault(method, List.of()));
      }
    }
  }

  private Optional<Step> search(Frame frame) {
    if (!suspects.contains(frame.method()) || !unsuppressed.contains(frame.method())) {
      return Optional.empty();
    }
    Optional<Step> known = searched.putIfAbsent(frame, Optional.empty());
    if (known != null) {
      return known;
    }
    for (CallSite site : graph.callSites.getOrDefault(frame.method(), List.of())) {
      Optional<Step> way = follow(frame, site);
      if (way.isPresent()) {
        searched.put(frame, way);
        return way;
      }
    }
    return Optional.empty();
  }

  private Optional<Step> follow(Frame frame, CallSite site) {
    List<String> arguments =
        site.arguments().stream().map(origin -> classOf(origin, frame)).toList();
    List<MethodReference> targets = site.methods();
    if (site.isVirtual() && !arguments.get(0).equals(UNKNOWN)) {
      targets = Optional.ofNullable(site.targets().get(arguments.get(0))).stream().toList();
    }
    Optional<Step> first = Optional.empty();
    for (MethodReference target : targets) {
      Optional<Step> rest = search(new Frame(target, arguments));
      if (rest.isEmpty() && !suspending.contains(target)) {
        return Optional.empty();
      }
      if (first.isEmpty()) {
        first = Optional.of(new Step(frame.method(), target, site.at(), rest));
      }
    }
    return first;
  }

  private static String classOf(Origin origin, Frame frame) {
    if (origin.created() != null) {
      return origin.created();
    }
    int index = origin.parameter();
    return index >= 0 && index < frame.arguments().size() ? frame.arguments().get(index) : UNKNOWN;
  }

  private Optional<Await> describe(MethodReference callback, Step way) {
    SourceLine first = null;
    SourceLine last = null;
    MethodReference through = way.target();
    for (Step step = way; step != null; step = step.next().orElse(null)) {
      if (step.at() != null && graph.isProject(step.caller().getClassName())) {
        first = first == null ? step.at() : first;
        last = step.at();
        through = step.target();
      }
    }
    SourceLine made =
        unsuppressed.waysTo(callback).stream().map(Reach.Way::at).findFirst().orElse(first);
    if (made == null) {
      return Optional.empty();
    }
    return Optional.of(new Await(last == null ? made : last, made, CodeGraph.shortName(through)));
  }
}
