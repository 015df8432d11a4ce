package dev.samovar.tests.bindings;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The generated API, as its class files and their {@code @ChromeApi} annotations state it. */
final class Generated {
  private static final String ROOT = "dev/samovar/chrome/";

  private Generated() {}

  /** A method that stands for a function, event or property of Chrome's. */
  record Member(String owner, String method, String returns, Map<String, Object> facts) {
    /** The name under {@code chrome}. */
    String api() {
      return (String) facts.get("value");
    }

    String name() {
      return api().substring(api().lastIndexOf('.') + 1);
    }

    boolean isEvent() {
      return name().matches("on[A-Z].*") && returns.endsWith("Event");
    }

    boolean worksIn(String context) {
      List<String> contexts = list("contexts", List.of("WORKER", "PAGE", "DEVTOOLS"));
      return contexts.isEmpty() || contexts.contains(context);
    }

    /** Returns whether the annotation promises the member to a stable browser like this. */
    boolean isPromised(String context, String platform, int version) {
      return worksIn(context)
          && list("platforms", List.of(platform)).contains(platform)
          && !facts.containsKey("channel")
          && (int) facts.getOrDefault("since", 0) <= version;
    }

    List<String> list(String fact, List<String> otherwise) {
      return facts.get(fact) instanceof List<?> values
          ? values.stream()
              .map(it -> it instanceof String[] constant ? constant[1] : (String) it)
              .toList()
          : otherwise;
    }
  }

  /** The names of the namespaces. */
  static Set<String> namespaces() {
    return membersOfNamespaces().stream()
        .map(it -> it.api().substring(0, it.api().lastIndexOf('.')))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The members of every namespace, with one entry for each overload. */
  static List<Member> membersOfNamespaces() {
    return read(ROOT + "Chrome").methods.stream()
        .map(Generated::returned)
        .filter(type -> type.endsWith("Api"))
        .flatMap(type -> membersOf(type).stream())
        .toList();
  }

  /** The members of a namespace or of an object that Chrome makes; of any other type, none. */
  static List<Member> membersOf(String type) {
    List<MethodNode> methods = type.startsWith(ROOT) ? read(type).methods : List.of();
    if (methods.stream().noneMatch(it -> it.name.equals("member"))) {
      return List.of();
    }
    List<Member> members = new ArrayList<>();
    for (MethodNode method : methods) {
      for (AnnotationNode annotation :
          Objects.requireNonNullElse(method.invisibleAnnotations, List.<AnnotationNode>of())) {
        Map<String, Object> facts = new HashMap<>();
        for (int i = 0; i < annotation.values.size(); i += 2) {
          facts.put((String) annotation.values.get(i), annotation.values.get(i + 1));
        }
        members.add(new Member(type.replace('/', '.'), method.name, returned(method), facts));
      }
    }
    return members;
  }

  private static String returned(MethodNode method) {
    return Type.getReturnType(method.desc).getInternalName();
  }

  private static ClassNode read(String type) {
    try (InputStream in = Generated.class.getResourceAsStream("/" + type + ".class")) {
      ClassNode node = new ClassNode();
      new ClassReader(in).accept(node, ClassReader.SKIP_CODE);
      return node;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
