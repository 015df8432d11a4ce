package dev.samovar.testkit;

import dev.samovar.chrome.internal.JvmLoop;
import dev.samovar.testkit.messaging.InMemoryMessaging;
import dev.samovar.testkit.storage.InMemoryStorage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestInstanceFactoryContext;
import org.junit.jupiter.api.extension.TestInstancePreConstructCallback;

/** Gives each test a new event loop with both back ends, from before its fields are initialised. */
final class InMemoryFixture
    implements TestInstancePreConstructCallback,
        BeforeEachCallback,
        AfterEachCallback,
        ParameterResolver {
  private static final Map<Class<?>, Function<World, Object>> PARAMETERS =
      Map.of(
          TestClock.class,
          World::clock,
          InMemoryStorage.class,
          World::storage,
          InMemoryMessaging.class,
          World::messaging);

  /** The store closes it, which covers a test that is skipped or whose constructor throws. */
  private record World(TestClock clock, InMemoryStorage storage, InMemoryMessaging messaging)
      implements AutoCloseable {
    static World create() {
      JvmLoop.reset();
      return new World(
          new TestClock(JvmLoop.current()), InMemoryStorage.install(), InMemoryMessaging.install());
    }

    @Override
    public void close() {
      messaging.close();
      storage.close();
      JvmLoop.reset();
    }
  }

  @Override
  public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
    return ExtensionContextScope.TEST_METHOD;
  }

  @Override
  public void preConstructTestInstance(TestInstanceFactoryContext test, ExtensionContext context) {
    if (context.getTestMethod().isPresent()) {
      world(context);
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    world(context);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    List<Throwable> uncaught = world(context).clock().takeUncaught();
    if (!uncaught.isEmpty()) {
      AssertionError failure =
          new AssertionError("Uncaught in a fibre or promise: " + uncaught.get(0), uncaught.get(0));
      uncaught.stream().skip(1).forEach(failure::addSuppressed);
      throw failure;
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return PARAMETERS.containsKey(parameter.getParameter().getType());
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    if (context.getTestMethod().isEmpty()) {
      throw new ParameterResolutionException(
          "Each test has its own "
              + type.getSimpleName()
              + ". Take the parameter in the test or in a @BeforeEach method.");
    }
    return Objects.requireNonNull(PARAMETERS.get(type)).apply(world(context));
  }

  private static World world(ExtensionContext context) {
    return context
        .getStore(Namespace.create(InMemoryExtension.class))
        .getOrComputeIfAbsent(World.class, unused -> World.create(), World.class);
  }
}
