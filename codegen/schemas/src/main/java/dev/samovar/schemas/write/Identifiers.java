package dev.samovar.schemas.write;

import dev.samovar.schemas.model.Slot;
import dev.samovar.schemas.model.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.lang.model.SourceVersion;

/** The Java names in one scope. A keyword, or a name that is taken, gains an underscore. */
final class Identifiers {
  private static final List<String> OBJECT_METHODS =
      List.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  /** What the bodies of generated methods call their own variables. */
  private static final List<String> VARIABLES = List.of("args", "listener", "raw", "reader");

  private final Map<String, String> names = new HashMap<>();

  private Identifiers(List<String> chromeNames, UnaryOperator<String> spelling, Set<String> taken) {
    // A name that needs no respelling has the first claim to itself.
    for (String name :
        chromeNames.stream()
            .distinct()
            .sorted(Comparator.comparing(it -> !spelling.apply(it).equals(it)))
            .toList()) {
      String candidate = spelling.apply(name.matches(".*[A-Za-z0-9].*") ? name : "empty");
      if (Character.isDigit(candidate.charAt(0))) {
        candidate = spelling.apply("value " + name);
      }
      while (SourceVersion.isKeyword(candidate) || !taken.add(candidate)) {
        candidate += "_";
      }
      names.put(name, candidate);
    }
  }

  /** Names methods. Those in {@code overloads} always take arguments, and so clash with fewer. */
  static Identifiers methods(List<String> names, List<String> overloads, String... reserved) {
    Set<String> taken = new HashSet<>(OBJECT_METHODS);
    overloads.stream()
        .filter(it -> !it.equals("wait") && !it.equals("equals"))
        .forEach(taken::remove);
    taken.addAll(List.of("asJsValue", "fromJs", "toJs"));
    taken.addAll(List.of(reserved));
    return new Identifiers(names, Words::camel, taken);
  }

  static Identifiers parameters(List<Slot> slots, String... reserved) {
    Set<String> taken = new HashSet<>(VARIABLES);
    taken.addAll(List.of(reserved));
    return new Identifiers(names(slots), Words::variable, taken);
  }

  static Identifiers constants(List<String> names, String... reserved) {
    return new Identifiers(names, Words::constant, new HashSet<>(Set.of(reserved)));
  }

  static List<String> names(List<Slot> slots) {
    return slots.stream().map(slot -> slot.info().name()).toList();
  }

  String of(String chromeName) {
    return Objects.requireNonNull(names.get(chromeName), chromeName);
  }

  String of(Slot slot) {
    return of(slot.info().name());
  }
}
