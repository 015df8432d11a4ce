package dev.samovar.maven.internal.shrink;

import java.util.Map;
import java.util.Set;

/**
 * The passes of a release build, in order. Each rewrites the syntax tree of the script that TeaVM
 * wrote. Names that start with {@code $rt_} belong to TeaVM's runtime, or to what replaces it.
 */
public final class Shrinker {
  private Shrinker() {}

  /** Shrinks a script that TeaVM wrote without minifying it. */
  public static String shrink(String code, ForeignNames foreign) {
    TopLevel script = new TopLevel(code);
    Map<String, JavaClass> classes = ClassTable.take(script);
    Set<String> generators = Generators.write(script, classes.values());
    new LeanRuntime(script).install();
    new NativeClasses(script, classes, generators).write();
    Members members = new Members(script, classes, foreign.names);
    new ClassMetadata(script, classes).write();
    members.removeUnread();
    new StringPool(script).compact();
    members.rename();
    return Minifier.minify(script.print());
  }
}
