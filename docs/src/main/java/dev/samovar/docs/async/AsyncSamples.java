package dev.samovar.docs.async;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.fetch.Fetch;
import dev.samovar.chrome.fetch.Response;
import dev.samovar.chrome.tabs.QueryInfo;
import dev.samovar.chrome.tabs.Tab;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;

final class AsyncSamples {
  private AsyncSamples() {}

  static void awaiting(int tabId, HTMLElement status) {
    try {
      Tab tab = Chrome.tabs().get(tabId).await();
      status.setTextContent(tab.title());
    } catch (ChromeException e) {
      status.setTextContent(e.reason()); // "No tab with id: 7."
    }
  }

  static void together(int left, int right) {
    Promise<Tab> first = Chrome.tabs().get(left);
    Promise<Tab> second = Async.start(() -> Chrome.tabs().get(right).await());
    List<Tab> both = Promise.all(List.of(first, second)).timeout(5_000).await();
  }

  static void dom(HTMLElement button) {
    Async.on(
        button,
        "click",
        event -> {
          List<Tab> tabs = Chrome.tabs().query(QueryInfo.create()).await();
          button.setTextContent(tabs.size() + " tabs");
        });
  }

  static void fetch(String url, String token, String json) {
    Response response =
        Fetch.post(url)
            .header("Authorization", "Bearer " + token)
            .json(json)
            .timeout(20_000)
            .send()
            .await();
    String answer = response.ok() ? response.text() : "HTTP " + response.status();
  }
}
