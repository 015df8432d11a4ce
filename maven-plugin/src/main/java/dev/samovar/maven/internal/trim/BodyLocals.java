package dev.samovar.maven.internal.trim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.model.AnnotationHolder;
import org.teavm.model.AnnotationReader;
import org.teavm.model.AnnotationValue;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.MethodReader;
import org.teavm.model.util.ModelUtils;
import org.teavm.rhino.javascript.CompilerEnvirons;
import org.teavm.rhino.javascript.Context;
import org.teavm.rhino.javascript.EvaluatorException;
import org.teavm.rhino.javascript.Parser;
import org.teavm.rhino.javascript.ast.AstNode;
import org.teavm.rhino.javascript.ast.CatchClause;
import org.teavm.rhino.javascript.ast.FunctionNode;
import org.teavm.rhino.javascript.ast.Name;
import org.teavm.rhino.javascript.ast.ObjectProperty;
import org.teavm.rhino.javascript.ast.PropertyGet;
import org.teavm.rhino.javascript.ast.Scope;

/**
 * Renames the variables that a {@code @JSBody} declares. TeaVM pastes in its minified names for the
 * parameters, so a {@code var e} or {@code function (a)} would silently hide one of them.
 */
final class BodyLocals implements ClassReaderSource {
  private static final String JS_BODY = "org.teavm.jso.JSBody";
  private static final String OPENING = "function wrapper() {";

  /** TeaVM's own names start with a letter or a dollar sign. */
  private static final String PREFIX = "_";

  private final ClassReaderSource classes;
  private final Map<String, Optional<ClassReader>> renamed = new HashMap<>();

  BodyLocals(ClassReaderSource classes) {
    this.classes = classes;
  }

  @Override
  public @Nullable ClassReader get(String name) {
    return renamed
        .computeIfAbsent(name, key -> Optional.ofNullable(classes.get(key)).map(BodyLocals::rename))
        .orElse(null);
  }

  private static ClassReader rename(ClassReader type) {
    if (type.getName().startsWith("org.teavm.") || type.getName().startsWith("java.")) {
      return type;
    }
    ClassHolder copy = null;
    for (MethodReader method : type.getMethods()) {
      AnnotationReader body = method.getAnnotations().get(JS_BODY);
      Set<String> declared = new HashSet<>();
      String script = body == null ? "" : rename(body.getValue("script").getString(), declared);
      if (body != null && !declared.isEmpty()) {
        copy = copy == null ? ModelUtils.copyClass(type) : copy;
        AnnotationHolder changed =
            copy.getMethod(method.getDescriptor()).getAnnotations().get(JS_BODY);
        changed.getValues().put("script", new AnnotationValue(script));
        changed.getValues().computeIfPresent("params", (key, params) -> rename(params, declared));
      }
    }
    return copy == null ? type : copy;
  }

  /** A script may declare a parameter's name again, and then both are renamed alike. */
  private static AnnotationValue rename(AnnotationValue params, Set<String> declared) {
    return new AnnotationValue(
        params.getList().stream()
            .map(AnnotationValue::getString)
            .map(name -> new AnnotationValue(declared.contains(name) ? PREFIX + name : name))
            .toList());
  }

  private static String rename(String script, Set<String> declared) {
    List<Name> names = new ArrayList<>();
    CompilerEnvirons options = new CompilerEnvirons();
    options.setLanguageVersion(Context.VERSION_1_8);
    try {
      new Parser(options)
          .parse(OPENING + script + "\n}", null, 0)
          .visit(node -> collect(node, names, declared));
    } catch (EvaluatorException e) {
      // TeaVM reports the script, with its method.
      return script;
    }
    // Minified names are at most three characters long.
    declared.removeIf(name -> name.replaceFirst("^_+", "").length() > 3);
    StringBuilder result = new StringBuilder(script);
    names.stream()
        .filter(name -> declared.contains(name.getIdentifier()))
        .map(name -> name.getAbsolutePosition() - OPENING.length())
        .distinct()
        .sorted(Comparator.reverseOrder())
        .forEach(position -> result.insert(position.intValue(), PREFIX));
    return result.toString();
  }

  private static boolean collect(AstNode node, List<Name> names, Set<String> declared) {
    if (node instanceof Scope scope && scope.getSymbolTable() != null) {
      declared.addAll(scope.getSymbolTable().keySet());
    }
    if (node instanceof CatchClause clause && clause.getVarName() instanceof Name name) {
      declared.add(name.getIdentifier());
    }
    if (node instanceof Name name && isVariable(name)) {
      names.add(name);
      if (name.getParent() instanceof FunctionNode) {
        declared.add(name.getIdentifier());
      }
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // Syntax nodes are compared by identity.
  private static boolean isVariable(Name name) {
    AstNode parent = name.getParent();
    return !(parent instanceof PropertyGet access && access.getProperty() == name)
        && !(parent instanceof ObjectProperty property && property.getKey() == name);
  }
}
