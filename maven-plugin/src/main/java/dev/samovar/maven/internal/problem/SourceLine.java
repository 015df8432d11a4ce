package dev.samovar.maven.internal.problem;

/**
 * A line of Java source.
 *
 * @param file the path below a source root, such as {@code com/example/Worker.java}
 * @param line the line, or 0 when the class was compiled without line numbers
 */
public record SourceLine(String file, int line) {
  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
