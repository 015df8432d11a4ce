package dev.samovar.tests.plugin;

import static dev.samovar.tests.plugin.Onlooker.classSeenBy;
import static dev.samovar.tests.plugin.Onlooker.compilerOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.samovar.maven.internal.check.Api;
import dev.samovar.maven.internal.check.Check;
import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.maven.internal.compile.ScriptCompiler;
import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.entry.EntryScanner;
import dev.samovar.maven.internal.problem.Problem;
import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.size.Weight;
import dev.samovar.testkit.Wait;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each running compilation has a copy of TeaVM to itself, and the copies are used again. */
class CompilerIsolationTest extends InProject {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final int MOST_COMPILERS = Math.min(4, Runtime.getRuntime().availableProcessors());

  /** A class from each jar whose code runs in a compilation and has static fields. */
  private static final List<String> NEVER_SHARED =
      List.of(
          "org.teavm.model.MethodDescriptor",
          "org.teavm.jso.impl.JSMethods",
          "org.teavm.classlib.impl.unicode.UnicodeSupport",
          "org.teavm.metaprogramming.impl.MetaprogrammingImpl",
          "org.teavm.hppc.HashContainers",
          "org.teavm.rhino.javascript.Context",
          "org.teavm.asm.Type",
          "com.google.javascript.jscomp.Compiler",
          "dev.samovar.maven.internal.trim.LiteralSplit",
          "app.Peephole");

  private final List<Object> plugins = new CopyOnWriteArrayList<>();

  @AfterEach
  void stopLooking() {
    Onlooker.listener = null;
  }

  @Test
  void entryPointsThatCompileAtOnceShareNoClass() {
    holdTheFirstCompilationUntilASecondStarts();
    Onlooker.addTo(project);
    for (int i = 0; i < 5; i++) {
      project.java("@InjectedScript class Script" + i + " { static void main() {} }");
    }

    assertProblems();

    assertTheFirstTwoSharedNoClass();
  }

  @Test
  void modulesThatBuildAtOnceShareNoClassAndOnlyAFewCompilers(@TempDir Path folder)
      throws Exception {
    holdTheFirstCompilationUntilASecondStarts();
    List<Callable<List<String>>> builds = new ArrayList<>();
    for (int i = 0; i < MOST_COMPILERS + 2; i++) {
      Project module = withPopup(new Project(folder.resolve("module " + i)), "");
      module.compile();
      builds.add(module::problems);
    }

    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      for (Future<List<String>> problems : threads.invokeAll(builds)) {
        assertThat(problems.get()).isEmpty();
      }
    } finally {
      threads.shutdownNow();
    }

    assertTheFirstTwoSharedNoClass();
    assertThat(plugins).hasSameSizeAs(builds);
    assertThat(plugins.stream().map(Onlooker::compilerOf).distinct())
        .hasSizeLessThanOrEqualTo(MOST_COMPILERS);
  }

  @Test
  void scriptsAndProblemsHoldNothingOfTheCompilerThatMadeThem() throws Exception {
    Onlooker.listener = plugins::add;
    withPopup(project, "Chrome.runtime().getURL(String.valueOf(\"a\".matches(\"a+\")));")
        .java("@ServiceWorker class Worker { static void main() { new java.sql.SQLWarning(); } }")
        .compile();
    Path classes = project.folder.resolve("target/classes");
    Problems problems = new Problems();
    List<EntryPoint> entries =
        new EntryScanner(project.places(), problems).scan(classes, List.of());

    Set<Class<?>> types = new HashSet<>();
    try (ScriptCompiler compiler =
        new ScriptCompiler(
            classes,
            project.dependencies(),
            entries,
            project.folder.resolve("cache"),
            Mode.QUICK)) {
      collectTypes(compiler.compile(project.places(), problems).values(), types);
      collectTypes(problems.list(), types);
    }

    ClassLoader outside = getClass().getClassLoader();
    assertThat(plugins).hasSize(2).noneMatch(plugin -> compilerOf(plugin) == outside);
    assertThat(types)
        .contains(Api.class, Check.class, Weight.Cause.class, Problem.class)
        .allMatch(type -> type.getClassLoader() == null || type.getClassLoader() == outside);
  }

  @Test
  void rebuildsUseTheSameCompilerWhichLetsGoOfEarlierProjectClasses() {
    Onlooker.listener = plugins::add;
    for (int edit = 0; edit < 3; edit++) {
      withPopup(project, "Chrome.runtime().getURL(\"" + edit + "\");");
      assertProblems();
    }
    assertThat(plugins).hasSize(3);
    assertThat(plugins.stream().map(Onlooker::compilerOf).distinct()).hasSize(1);

    WeakReference<Class<?>> ofTheFirstBuild = new WeakReference<>(plugins.get(0).getClass());
    plugins.clear();
    Wait.until(
        "the first build's classes are unloaded",
        PATIENCE,
        () -> {
          System.gc();
          return ofTheFirstBuild.get() == null;
        });
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aBuildLeavesNoJarOfTheProjectOpen() throws IOException {
    Onlooker.listener = plugins::add;
    project.bindings = Files.copy(project.bindings, withPopup(project, "").folder.resolve("a.jar"));

    assertProblems();

    try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
      assertThat(descriptors).noneMatch(link -> isSameFile(link, project.bindings));
    }
  }

  @Test
  void aCompilerThatCrashedIsClosedAndTheNextBuildGetsAnother() {
    Onlooker.listener =
        plugin -> {
          plugins.add(compilerOf(plugin));
          throw new UnsupportedOperationException("Out of tea");
        };
    withPopup(project, "");

    assertThatThrownBy(project::problems)
        .hasMessageContainingAll("@Popup app.Menu", "Out of tea")
        .hasStackTraceContaining("at app.Peephole.started");
    ClassLoader crashed = (ClassLoader) plugins.get(0);
    assertThat(crashed.getResource("org/teavm/vm/TeaVM.class")).as("a file of its jars").isNull();

    Onlooker.listener = plugins::add;
    assertProblems();
    assertThat(compilerOf(plugins.get(1))).isNotSameAs(crashed);
  }

  private static Project withPopup(Project project, String body) {
    return Onlooker.addTo(project)
        .java("@Popup class Menu { static void main() { " + body + " } }");
  }

  private void holdTheFirstCompilationUntilASecondStarts() {
    assumeTrue(
        MOST_COMPILERS > 1 && Runtime.getRuntime().maxMemory() > 800L << 20,
        "This machine compiles one script at a time");
    Onlooker.listener =
        plugin -> {
          plugins.add(plugin);
          Wait.until("a second compilation starts", PATIENCE, () -> plugins.size() > 1);
        };
  }

  private void assertTheFirstTwoSharedNoClass() {
    assertThat(NEVER_SHARED)
        .allSatisfy(
            name ->
                assertThat(classSeenBy(plugins.get(0), name))
                    .isNotSameAs(classSeenBy(plugins.get(1), name)));
  }

  private static boolean isSameFile(Path descriptor, Path file) {
    try {
      return Files.isSameFile(descriptor, file);
    } catch (IOException closedSinceItWasListed) {
      return false;
    }
  }

  private static void collectTypes(Object value, Set<Class<?>> types) throws Exception {
    types.add(value.getClass());
    if (value instanceof Collection<?> items) {
      for (Object item : items) {
        collectTypes(item, types);
      }
    } else if (value instanceof Record) {
      for (RecordComponent part : value.getClass().getRecordComponents()) {
        collectTypes(part.getAccessor().invoke(value), types);
      }
    } else {
      assertThat(value).isInstanceOfAny(String.class, Number.class, Boolean.class, Enum.class);
    }
  }
}
