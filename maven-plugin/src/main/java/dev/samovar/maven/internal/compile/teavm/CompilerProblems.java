package dev.samovar.maven.internal.compile.teavm;

import dev.samovar.maven.internal.check.CodeGraph;
import dev.samovar.maven.internal.check.Reach;
import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.problem.SourceLine;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.diagnostics.ProblemProvider;
import org.teavm.diagnostics.ProblemSeverity;
import org.teavm.model.CallLocation;
import org.teavm.model.FieldReference;
import org.teavm.model.MethodReference;
import org.teavm.model.TextLocation;
import org.teavm.model.ValueType;

/** Rewords TeaVM's errors, and moves them to the line of the project that leads to them. */
final class CompilerProblems {
  private static final List<Map.Entry<String, String>> INSTEAD =
      List.of(
          Map.entry("java.util.concurrent.", "Use Promise and Async from dev.samovar.chrome."),
          Map.entry("java.net.", "Use dev.samovar.chrome.fetch.Fetch."),
          Map.entry("java.nio.file.", "Keep data in a Store, and read packaged files with Fetch."),
          Map.entry("java.sql.", "Keep data in a Store."),
          Map.entry("java.util.prefs.", "Keep data in a Store."),
          Map.entry("java.security.", "Use the browser's crypto.subtle."),
          Map.entry("javax.crypto.", "Use the browser's crypto.subtle."),
          Map.entry("java.awt.", "Use the DOM, from org.teavm.jso.dom."),
          Map.entry("javax.swing.", "Use the DOM, from org.teavm.jso.dom."));

  private final EntryPoint entry;
  private final CodeGraph graph;
  private final Places places;
  private final Problems problems;
  private final Set<SourceLine> reported = new HashSet<>();

  CompilerProblems(EntryPoint entry, CodeGraph graph, Places places, Problems problems) {
    this.entry = entry;
    this.graph = graph;
    this.places = places;
    this.problems = problems;
  }

  void report(ProblemProvider found) {
    for (Problem problem : found.getProblems()) {
      Reach.Way way = way(problem.getLocation());
      String text = text(problem);
      if (!way.calls().isEmpty()) {
        text +=
            " The way to it: "
                + way.calls().stream()
                    .map(CodeGraph::shortName)
                    .distinct()
                    .collect(Collectors.joining(" > "))
                + ".";
      }
      if (problem.getSeverity() != ProblemSeverity.ERROR) {
        problems.warning(places.of(way.at()), text);
      } else if (reported.add(way.at())) {
        // One call into an unsuitable library can miss dozens of classes; the first says enough.
        problems.error(places.of(way.at()), text);
      }
    }
  }

  private Reach.Way way(@Nullable CallLocation location) {
    Reach.Way unknown = new Reach.Way(entry.at(), List.of());
    if (location == null || location.getMethod() == null) {
      return unknown;
    }
    TextLocation at = location.getSourceLocation();
    if (at != null
        && at.getFileName() != null
        && graph.isProject(location.getMethod().getClassName())) {
      return new Reach.Way(new SourceLine(at.getFileName(), at.getLine()), List.of());
    }
    return new Reach(graph)
        .waysTo(location.getMethod()).stream()
            .findFirst()
            .orElse(new Reach.Way(entry.at(), List.of(location.getMethod())));
  }

  private static String text(Problem problem) {
    if (problem
        .getText()
        .matches(
            "(Class|Method|Field) \\{\\{.0}} (was not found|is not supported on current target)")) {
      return missing(name(problem.getParams()[0]));
    }
    DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
    problem.render(text);
    return text.getText().endsWith(".") ? text.getText() : text.getText() + ".";
  }

  private static String name(Object missing) {
    if (missing instanceof MethodReference method) {
      String parameters =
          Stream.of(method.getParameterTypes())
              .map(CompilerProblems::simpleName)
              .collect(Collectors.joining(", "));
      return method.getClassName()
          + (method.getName().equals("<init>") ? "" : "." + method.getName())
          + "("
          + parameters
          + ")";
    }
    return missing instanceof FieldReference field
        ? field.getClassName() + "." + field.getFieldName()
        : missing.toString();
  }

  private static String simpleName(ValueType type) {
    if (type instanceof ValueType.Array array) {
      return simpleName(array.getItemType()) + "[]";
    }
    if (type instanceof ValueType.Primitive primitive) {
      return primitive
          .getKind()
          .name()
          .toLowerCase(Locale.ROOT)
          .replace("integer", "int")
          .replace("character", "char");
    }
    String name = ((ValueType.Object) type).getClassName();
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static String missing(String name) {
    if (!name.matches("(java|javax|jdk|sun|com\\.sun)\\..*")) {
      return name
          + " is not on the run-time class path. Add the dependency that has it, in the default scope, or align its version.";
    }
    String instead =
        INSTEAD.stream()
            .filter(hint -> name.startsWith(hint.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("Use another part of the JDK, or a browser API.");
    return name + " is not in the part of the JDK that runs in the browser. " + instead;
  }
}
