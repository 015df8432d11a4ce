package dev.samovar.schemas.refresh;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns Markdown into HTML that cannot end a comment, start a Javadoc tag or run a script. */
final class JavadocHtml {
  private static final Pattern LINK_TAG = Pattern.compile("\\{@link ([^\\s}]+) ?([^}]*)}");

  // No headings, which Javadoc accepts only at certain levels, and no blocks of raw HTML.
  private static final Parser PARSER =
      Parser.builder()
          .enabledBlockTypes(
              Set.of(
                  ListBlock.class,
                  BlockQuote.class,
                  FencedCodeBlock.class,
                  IndentedCodeBlock.class))
          .build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().escapeHtml(true).percentEncodeUrls(true).build();

  private JavadocHtml() {}

  static String fromMarkdown(String markdown) {
    String linked =
        LINK_TAG
            .matcher(markdown)
            .replaceAll(
                tag ->
                    Matcher.quoteReplacement(
                        tag.group(2).isEmpty() ? "`" + tag.group(1) + "`" : tag.group(2)));
    Node document = PARSER.parse(linked);
    document.accept(new OnlyWebLinks());
    String html = RENDERER.render(document).replace("</p>", "\n").replace("<br />", "<br>").strip();
    return (html.startsWith("<p>") ? html.substring(3) : html)
        .replace("@", "&#64;")
        .replace("\\", "&#92;")
        .replace("*/", "*&#47;")
        .replace("/*", "/&#42;");
  }

  /** Leaves only the text of images, and of links that do not lead to a web page. */
  private static final class OnlyWebLinks extends AbstractVisitor {
    @Override
    public void visit(Image image) {
      unwrap(image);
    }

    @Override
    public void visit(Link link) {
      if (link.getDestination().matches("https?://[^#]*(#[^#]*)?")) {
        visitChildren(link);
      } else {
        unwrap(link);
      }
    }

    private void unwrap(Node node) {
      visitChildren(node);
      while (node.getFirstChild() != null) {
        node.insertBefore(node.getFirstChild());
      }
      node.unlink();
    }
  }
}
