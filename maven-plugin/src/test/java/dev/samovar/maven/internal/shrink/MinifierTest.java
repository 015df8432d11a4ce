package dev.samovar.maven.internal.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.jscomp.Compiler;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class MinifierTest {
  @Test
  void needsNothingThatLaterJdksRefuse() throws Exception {
    Set<String> requested = ConcurrentHashMap.newKeySet();
    URL[] code = {locationOf(Minifier.class), locationOf(Compiler.class)};
    try (URLClassLoader fresh =
        new URLClassLoader(code, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            requested.add(name);
            return super.loadClass(name, resolve);
          }
        }) {
      Method minify =
          fresh.loadClass(Minifier.class.getName()).getDeclaredMethod("minify", String.class);
      minify.setAccessible(true);

      assertThat((String) minify.invoke(null, "console.log(1 + 2)")).contains("console.log(3)");
    }
    assertThat(requested.stream().filter(name -> name.startsWith("sun.misc."))).isEmpty();
  }

  private static URL locationOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
