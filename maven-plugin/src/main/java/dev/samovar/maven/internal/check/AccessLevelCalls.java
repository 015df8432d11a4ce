package dev.samovar.maven.internal.check;

import java.util.Set;
import java.util.stream.Stream;
import org.teavm.model.MethodReference;

/**
 * Finds the calls of {@code setAccessLevel} that need a newer Chrome than the method's annotation
 * says. That gives the version for {@code session}, but one method serves all areas, and only the
 * call's receiver tells which is meant.
 */
final class AccessLevelCalls {
  private static final String STORE = "dev.samovar.storage.Store";
  private static final String MANAGED_STORE = "dev.samovar.storage.ManagedStore";
  private static final String BINDINGS = "dev.samovar.chrome.storage.StorageApi";
  private static final Set<String> AREA_TYPES =
      Set.of(STORE, MANAGED_STORE, "dev.samovar.chrome.storage.StorageArea");

  private AccessLevelCalls() {}

  /** Adds a use of {@link Api#ACCESS_LEVEL_OF_ANY_AREA} for each such call to a filled graph. */
  static void addTo(CodeGraph graph, Invocations written) {
    boolean usesOtherAreas =
        outsideTheLibrary(graph)
            .flatMap(caller -> written.in(caller).stream())
            .anyMatch(call -> isArea(call.method()) && !isSession(call.method()));
    for (MethodReference caller : outsideTheLibrary(graph).toList()) {
      for (Invocations.Written call : written.in(caller)) {
        MethodReference method = call.method();
        if (method.getName().equals("setAccessLevel")
            && AREA_TYPES.contains(method.getClassName())
            && written
                .makerOfReceiver(call)
                .filter(AccessLevelCalls::isArea)
                .map(area -> !isSession(area))
                // An area that is passed around may be any that the script uses.
                .orElse(usesOtherAreas)) {
          MethodReference variant =
              new MethodReference(
                  method.getClassName(), "setAccessLevel$anyArea", method.getSignature());
          graph.apis.put(variant, Api.ACCESS_LEVEL_OF_ANY_AREA);
          graph.add(caller, variant, GraphReader.line(call.at()));
        }
      }
    }
  }

  private static Stream<MethodReference> outsideTheLibrary(CodeGraph graph) {
    return graph.methods().stream()
        .filter(method -> !method.getClassName().startsWith("dev.samovar.storage."));
  }

  private static boolean isArea(MethodReference method) {
    return Set.of(STORE, BINDINGS).contains(method.getClassName())
        && Set.of("local", "sync", "session", "managed").contains(method.getName());
  }

  private static boolean isSession(MethodReference area) {
    return area.getName().equals("session");
  }
}
