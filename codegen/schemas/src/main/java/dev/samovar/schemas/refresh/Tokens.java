package dev.samovar.schemas.refresh;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over the tokens of a TypeScript declaration file. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "/\\*.*?\\*/|//[^\\n]*|\"[^\"\\n]*\"|=>|\\.\\.\\.|-?\\d[\\d.]*|[\\w$][\\w$.]*|\\S",
          Pattern.DOTALL);

  private record Token(String text, String doc, int offset) {}

  /** Text that the grammar does not cover. */
  static final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    final int line;

    SyntaxException(int line, String message) {
      super(message);
      this.line = line;
    }
  }

  private final String source;
  private final List<Token> tokens = new ArrayList<>();
  private int position;

  Tokens(String source) {
    this.source = source;
    String doc = "";
    for (Matcher matcher = TOKEN.matcher(source); matcher.find(); ) {
      String text = matcher.group();
      if (text.startsWith("/**")) {
        doc = text;
      } else if (!text.startsWith("/*") && !text.startsWith("//")) {
        tokens.add(new Token(text, doc, matcher.start()));
        doc = "";
      }
    }
    tokens.add(new Token("", "", source.length()));
  }

  boolean atEnd() {
    return peek().isEmpty();
  }

  int position() {
    return position;
  }

  String peek() {
    return peek(0);
  }

  /** The token that many places ahead; empty at the end of the file. */
  String peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1)).text();
  }

  /** The documentation comment before the next token. */
  DocComment doc() {
    return new DocComment(tokens.get(position).doc());
  }

  String next() {
    if (atEnd()) {
      throw unexpected("more");
    }
    return tokens.get(position++).text();
  }

  boolean accept(String text) {
    boolean found = peek().equals(text);
    if (found) {
      position++;
    }
    return found;
  }

  void expect(String text) {
    if (!accept(text)) {
      throw unexpected("'" + text + "'");
    }
  }

  /** A plain, dotted or quoted name. */
  String name() {
    if (peek().startsWith("\"") && peek().length() > 1) {
      String quoted = next();
      return quoted.substring(1, quoted.length() - 1);
    }
    if (atEnd() || !Character.isJavaIdentifierStart(peek().charAt(0))) {
      throw unexpected("a name");
    }
    return next();
  }

  /** Moves past the statement that begins at {@code start}, whatever it holds. */
  void skipStatement(int start) {
    position = start;
    int depth = 0;
    while (!atEnd()) {
      String text = next();
      if (text.equals("{")) {
        depth++;
      } else if (text.equals("}")) {
        depth--;
      }
      boolean blockEnded = text.equals("}") && !peek().matches("[;,>)|&\\[]");
      if (depth <= 0 && (blockEnded || text.equals(";"))) {
        return;
      }
    }
  }

  SyntaxException unexpected(String wanted) {
    int offset = tokens.get(position).offset();
    int line = 1 + (int) source.chars().limit(offset).filter(c -> c == '\n').count();
    String found = atEnd() ? "the end of the file" : "'" + peek() + "'";
    return new SyntaxException(line, "expected " + wanted + " but found " + found);
  }
}
