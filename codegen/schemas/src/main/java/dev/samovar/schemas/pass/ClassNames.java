package dev.samovar.schemas.pass;

import com.palantir.javapoet.ClassName;
import dev.samovar.schemas.model.Api;
import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Naming;
import dev.samovar.schemas.model.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * Gives each declaration its Java name. Where two want the same one, the schema's own name beats a
 * name from a place, and then the older beats the newer, so that a refresh renames nothing: a
 * second {@code changeInfo} becomes {@code OnMovedChangeInfo}.
 */
public final class ClassNames {
  /** The package of the hand-written core, and by default of {@code Chrome}. */
  public static final String ROOT = "dev.samovar.chrome";

  /** What generated code uses unqualified, and a class of its package would therefore hide. */
  private static final Set<String> RESERVED =
      Set.of(
          "Boolean",
          "Deprecated",
          "Double",
          "Exception",
          "FunctionalInterface",
          "IllegalArgumentException",
          "Integer",
          "Long",
          "Object",
          "Override",
          "String",
          "SuppressWarnings",
          "T",
          "Void");

  private static final Set<String> RESERVED_PACKAGES = Set.of("fetch", "internal", "meta");

  private final Api api;
  private final String root;
  private final Problems problems;
  private final Map<String, ClassName> names = new HashMap<>();

  /** In lower case, since the files of Windows and macOS ignore case. */
  private final Map<String, String> owners = new HashMap<>();

  /** Names all declarations. Each namespace gets a package under {@code root}. */
  public ClassNames(Api api, String root, Problems problems) {
    this.api = api;
    this.root = root;
    this.problems = problems;
    api.declarations().stream()
        .filter(type -> !(type.body() instanceof Body.Alias))
        .sorted(
            Comparator.comparingInt(this::depth)
                .thenComparing(type -> !(type.body() instanceof Body.Namespace))
                .thenComparing(type -> !type.naming().declared())
                .thenComparingInt(type -> type.info().facts().since()))
        .forEach(this::allocate);
  }

  /** Returns the package of {@code Chrome}. */
  public String root() {
    return root;
  }

  /** Returns the name of a declaration. */
  public ClassName of(String id) {
    return Objects.requireNonNull(names.get(id), id);
  }

  /** Returns whether a declaration has this name. */
  public boolean isTaken(ClassName name) {
    return owners.containsKey(key(name)) || RESERVED.contains(name.simpleName());
  }

  /** Returns the package of a namespace: {@code dev.samovar.chrome.system.cpu}. */
  public String packageOf(String namespace) {
    List<String> parts = new ArrayList<>();
    for (String part : namespace.toLowerCase(Locale.ROOT).split("\\.", -1)) {
      String word = part.replaceAll("[^a-z0-9]", "").replaceFirst("^(?=\\d|$)", "api");
      boolean taken =
          SourceVersion.isKeyword(word) || (parts.isEmpty() && RESERVED_PACKAGES.contains(word));
      parts.add(taken ? word + "_" : word);
    }
    return root + "." + String.join(".", parts);
  }

  private int depth(Declaration type) {
    String enclosing = type.naming().enclosing();
    return enclosing == null ? 0 : 1 + depth(api.get(enclosing));
  }

  private void allocate(Declaration type) {
    Naming naming = type.naming();
    for (String wish : List.of(naming.preferred(), naming.fallback())) {
      ClassName name = candidate(type, wish);
      boolean repeatsEnclosing =
          name.simpleNames().indexOf(name.simpleName()) < name.simpleNames().size() - 1;
      if (!isTaken(name) && !repeatsEnclosing) {
        owners.put(key(name), type.info().path());
        names.put(type.id(), name);
        return;
      }
    }
    ClassName last = candidate(type, naming.fallback());
    names.put(type.id(), last);
    problems.add(
        type.info(),
        "its Java name %s is taken by %s. Choose another with \"javaName\""
            .formatted(last.simpleName(), owners.getOrDefault(key(last), "an enclosing class")));
  }

  private ClassName candidate(Declaration type, String wish) {
    String name = SourceVersion.isName(wish) && !wish.contains(".") ? wish : "Type" + wish;
    String valid = name.replaceAll("[^A-Za-z0-9_]", "");
    String enclosing = type.naming().enclosing();
    return enclosing == null
        ? ClassName.get(packageOf(type.info().namespace()), valid)
        : of(enclosing).nestedClass(valid);
  }

  private static String key(ClassName name) {
    return name.reflectionName().toLowerCase(Locale.ROOT);
  }
}
