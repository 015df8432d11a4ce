package dev.samovar.maven.internal.check;

import dev.samovar.maven.internal.check.CodeFacts.Use;
import dev.samovar.maven.internal.problem.SourceLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.model.AnnotationReader;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementReader;
import org.teavm.model.MethodReference;

/** Turns a {@link CodeGraph} into the {@link CodeFacts} that the checks need. */
public final class FactFinder {
  private record Site(Api api, SourceLine at) {}

  private static final String SUPPRESS = "dev.samovar.entry.SuppressCheck";

  private final CodeGraph graph;
  private final ClassReaderSource classes;
  private final ClassReaderSource declared;
  private final SourceLine main;

  /**
   * Prepares to read a graph.
   *
   * @param classes the reached classes as TeaVM transformed them, lambdas included
   * @param declared all classes as they were compiled
   * @param main the line to blame where no line of the project leads to a finding
   */
  public FactFinder(
      CodeGraph graph, ClassReaderSource classes, ClassReaderSource declared, SourceLine main) {
    this.graph = graph;
    this.classes = classes;
    this.declared = declared;
    this.main = main;
  }

  /** Finds the facts. */
  public CodeFacts find() {
    Map<Check, Reach> unsuppressed = new EnumMap<>(Check.class);
    for (Check check : Check.values()) {
      unsuppressed.put(check, new Reach(graph, method -> suppresses(method, check)));
    }
    Map<Site, Set<Check>> sites = new LinkedHashMap<>();
    unsuppressed.forEach(
        (check, reach) ->
            graph.apis.forEach(
                (method, api) -> {
                  for (SourceLine at : lines(reach, method)) {
                    sites
                        .computeIfAbsent(new Site(api, at), key -> EnumSet.noneOf(Check.class))
                        .add(check);
                  }
                }));
    List<Use> uses = new ArrayList<>();
    sites.forEach((site, checks) -> uses.add(new Use(site.api(), site.at(), List.copyOf(checks))));
    uses.sort(
        Comparator.comparing((Use use) -> use.at().file())
            .thenComparing(use -> use.at().line())
            .thenComparing(use -> use.api().name()));
    Reach awaiting = new Reach(graph, method -> suppresses(method, Check.AWAIT));
    return new CodeFacts(uses, new AwaitFinder(graph, classes, awaiting).find());
  }

  private List<SourceLine> lines(Reach reach, MethodReference method) {
    if (!reach.contains(method)) {
      return List.of();
    }
    List<Reach.Way> ways = reach.waysTo(method);
    return ways.isEmpty() ? List.of(main) : ways.stream().map(Reach.Way::at).toList();
  }

  private boolean suppresses(MethodReference method, Check check) {
    ClassReader type =
        method.getClassName().startsWith("java.") ? null : declared.get(method.getClassName());
    if (type != null && suppresses(type.getMethod(method.getDescriptor()), check)) {
      return true;
    }
    for (;
        type != null;
        type = type.getOwnerName() == null ? null : declared.get(type.getOwnerName())) {
      if (suppresses(type, check)) {
        return true;
      }
    }
    return false;
  }

  private static boolean suppresses(@Nullable ElementReader element, Check check) {
    AnnotationReader annotation = element == null ? null : element.getAnnotations().get(SUPPRESS);
    return annotation != null
        && annotation.getValue("value").getList().stream()
            .anyMatch(value -> value.getEnumValue().getFieldName().equals(check.name()));
  }
}
