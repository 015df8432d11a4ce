package $package;

import dev.samovar.entry.ContentScript;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** Shows on each article how long it takes to read. Narrow the matches to the sites you need. */
@ContentScript(matches = "https://*/*", css = "reading-time.css")
public final class ReadingTime {
  public static void main(String[] args) {
    HTMLDocument document = HTMLDocument.current();
    HTMLElement article = document.querySelector("article, main");
    int words = article == null ? 0 : countWords(article.getInnerText());
    if (words == 0) {
      return;
    }
    // This waits for the worker's answer without blocking the page.
    int minutes = TallyRpc.inWorker().add(words);
    HTMLElement label = document.createElement("div");
    label.setClassName("reading-tally-label");
    label.setTextContent(minutes + " min read");
    document.getBody().appendChild(label);
  }

  /** A loop, because a regular expression would bring Java's regex engine into every page. */
  private static int countWords(String text) {
    int words = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > ' ' && (i == 0 || text.charAt(i - 1) <= ' ')) {
        words++;
      }
    }
    return words;
  }
}
