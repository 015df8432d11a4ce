package dev.samovar.testkit;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.TestAbortedException;

/** Ties a browser's life to a test or to its class. It starts when a parameter first asks. */
final class BrowserTestExtension
    implements ParameterResolver, BeforeEachCallback, AfterEachCallback, AfterAllCallback {
  /** Not {@code AutoCloseable}, so that JUnit's store leaves the closing to this class. */
  private record Running(LoadedExtension extension) {}

  @Override
  public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
    return ExtensionContextScope.TEST_METHOD;
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == LoadedExtension.class;
  }

  @Override
  public LoadedExtension resolveParameter(ParameterContext parameter, ExtensionContext context) {
    BrowserTest settings = settings(context);
    if (!settings.sharedBrowser() && context.getTestMethod().isEmpty()) {
      throw new ParameterResolutionException(
          "Each test has its own browser, so there is none for "
              + parameter.getDeclaringExecutable().getName()
              + ". Use @BrowserTest(sharedBrowser = true), or take the parameter in the test.");
    }
    return store(owner(context))
        .getOrComputeIfAbsent(Running.class, unused -> launch(settings, context), Running.class)
        .extension();
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    running(owner(context)).ifPresent(TestBrowser::beginTest);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    boolean failed =
        context
            .getExecutionException()
            .filter(e -> !(e instanceof TestAbortedException))
            .isPresent();
    boolean shared = settings(context).sharedBrowser();
    try {
      running(owner(context)).ifPresent(browser -> browser.endTest(name(context), failed, shared));
    } finally {
      running(context).ifPresent(TestBrowser::discard);
    }
  }

  @Override
  public void afterAll(ExtensionContext context) {
    running(context).ifPresent(browser -> browser.close(name(context)));
  }

  private static Running launch(BrowserTest settings, ExtensionContext context) {
    ExtensionLauncher launcher =
        LoadedExtension.from(Path.of(settings.extension()))
            .browserArguments(settings.browserArguments())
            .language(settings.language())
            .idleShutdown(settings.idleShutdown())
            .traced(
                context.getConfigurationParameter("samovar.trace", Boolean::valueOf).orElse(true));
    for (String other : settings.otherExtensions()) {
      launcher.otherExtension(Path.of(other));
    }
    for (String host : settings.hosts()) {
      launcher.host(host);
    }
    return new Running(launcher.launch());
  }

  private static Optional<TestBrowser> running(ExtensionContext owner) {
    return Optional.ofNullable(store(owner).get(Running.class, Running.class))
        .map(running -> running.extension().browser());
  }

  private static ExtensionContext.Store store(ExtensionContext owner) {
    return owner.getStore(Namespace.create(BrowserTest.class, owner.getUniqueId()));
  }

  private static ExtensionContext owner(ExtensionContext context) {
    return settings(context).sharedBrowser() ? annotatedClass(context) : context;
  }

  private static BrowserTest settings(ExtensionContext context) {
    return annotation(annotatedClass(context)).orElseThrow();
  }

  private static ExtensionContext annotatedClass(ExtensionContext context) {
    return annotation(context).isPresent()
        ? context
        : annotatedClass(context.getParent().orElseThrow());
  }

  private static Optional<BrowserTest> annotation(ExtensionContext context) {
    return AnnotationSupport.findAnnotation(context.getElement(), BrowserTest.class);
  }

  /** {@code Class/method}, with the number of the run for repeated and parameterized tests. */
  private static String name(ExtensionContext context) {
    String id = context.getUniqueId();
    String run = id.matches(".*#\\d+]") ? id.replaceAll(".*#(\\d+)]", "-$1") : "";
    return context.getRequiredTestClass().getSimpleName()
        + "/"
        + context.getTestMethod().map(method -> method.getName() + run).orElse("after-all");
  }
}
