package dev.samovar.schemas.refresh;

import static dev.samovar.schemas.refresh.Nodes.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The public Manifest V3 API as {@code chrome-types} declares it, in Chromium's schema format. */
final class Declarations {
  private static final String FILE = "no-browser.d.ts";

  private static final Set<String> WEB_TYPES =
      Set.of(
          "Blob",
          "Date",
          "DirectoryEntry",
          "Entry",
          "FileEntry",
          "HTMLElement",
          "ImageData",
          "LocalMediaStream",
          "SubtleCrypto",
          "Window");

  private final Path file;
  private final Tokens tokens;
  private final TypeParser types;
  private final Map<String, ObjectNode> namespaces = new TreeMap<>();
  private final Set<String> borrowed = new TreeSet<>();
  private final List<String> problems = new ArrayList<>();

  private Declarations(Path file) {
    this.file = file;
    tokens = new Tokens(Nodes.readText(file));
    types = new TypeParser(tokens);
  }

  /** Reads the package that is installed in that folder. */
  static Declarations read(Path chromeTypes) {
    Path file = chromeTypes.resolve(FILE);
    if (!Files.exists(file)) {
      throw new RefreshException(
          file + ": no such file; install chrome-types with npm ci in tools");
    }
    Declarations declarations = new Declarations(file);
    declarations.topLevel();
    RefreshException.throwIfAny(declarations.problems);
    if (declarations.borrowed.containsAll(declarations.namespaces.keySet())) {
      throw new RefreshException(file + ": declares no namespace under chrome");
    }
    return declarations;
  }

  /** Every namespace by name, with its prose. */
  Map<String, ObjectNode> namespaces() {
    return namespaces;
  }

  /** The namespaces outside {@code chrome}, declared only because a public member uses a type. */
  Set<String> borrowed() {
    return borrowed;
  }

  private void topLevel() {
    while (!tokens.atEnd()) {
      if (!tokens.peek().equals("declare") || !tokens.peek(1).equals("namespace")) {
        tokens.skipStatement(tokens.position());
      } else if (tokens.peek(2).equals("chrome")) {
        guarded("chrome", this::chrome);
      } else {
        guarded(tokens.peek(2), () -> borrowed.add(namespace()));
      }
    }
  }

  private void chrome() {
    tokens.expect("declare");
    tokens.expect("namespace");
    tokens.expect("chrome");
    block("chrome", this::namespace);
  }

  private String namespace() {
    DocComment doc = tokens.doc();
    if (!tokens.accept("export")) {
      tokens.accept("declare");
    }
    tokens.expect("namespace");
    String name = declaredName();
    ObjectNode namespace = doc.describe(Nodes.object().put("namespace", name));
    block(name, () -> statement(namespace));
    resolveReferences(name, namespace);
    namespaces.put(name, namespace);
    return name;
  }

  private void block(String path, Runnable statement) {
    tokens.expect("{");
    while (!tokens.atEnd() && !tokens.peek().equals("}")) {
      if (tokens.peek().equals("export") && tokens.peek(1).equals("{")) {
        tokens.skipStatement(tokens.position());
      } else {
        guarded(path, statement);
      }
    }
    tokens.expect("}");
  }

  /** Goes on after a statement that cannot be read, so that one run reports them all. */
  private void guarded(String path, Runnable statement) {
    int start = tokens.position();
    try {
      statement.run();
    } catch (Tokens.SyntaxException e) {
      problems.add(file + ":" + e.line + ": " + path + ": " + e.getMessage());
      tokens.skipStatement(start);
    }
  }

  private void statement(ObjectNode namespace) {
    DocComment doc = tokens.doc();
    tokens.accept("export");
    if (!Set.of("interface", "class", "type", "function", "const", "let").contains(tokens.peek())) {
      throw tokens.unexpected("a type, function or constant");
    }
    String keyword = tokens.next();
    String name = declaredName();
    types.typeParameters();
    switch (keyword) {
      case "interface", "class" ->
          namespace.withArrayProperty("types").add(doc.describe(types.members().put("id", name)));
      case "type" -> {
        tokens.expect("=");
        namespace.withArrayProperty("types").add(doc.describe(types.type().put("id", name)));
        tokens.expect(";");
      }
      case "function" -> {
        Overloads.add(namespace, doc.describe(types.signature(":").put("name", name)));
        tokens.expect(";");
      }
      default -> {
        types.field(namespace, name, doc);
        tokens.expect(";");
      }
    }
  }

  /** A JavaScript keyword is declared as {@code _eval}, then exported under its real name. */
  private String declaredName() {
    String name = tokens.name();
    return name.startsWith("_") ? name.substring(1) : name;
  }

  private static void resolveReferences(String name, ObjectNode namespace) {
    for (JsonNode parent : namespace.findParents("$ref")) {
      ObjectNode reference = (ObjectNode) parent;
      String target = text(reference, "$ref");
      boolean local = !Nodes.named(namespace.path("types"), target).isMissingNode();
      if (!local && WEB_TYPES.contains(target)) {
        reference.put("type", "object").put("isInstanceOf", target).remove("$ref");
        reference.set("additionalProperties", Nodes.typed("any"));
      } else if (!target.contains(".")) {
        reference.put("$ref", name + "." + target);
      }
    }
  }
}
