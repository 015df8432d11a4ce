package dev.samovar.tests.core;

import dev.samovar.chrome.Promise;
import dev.samovar.chrome.fetch.Fetch;
import dev.samovar.chrome.fetch.FetchException;
import dev.samovar.chrome.fetch.Response;
import java.util.Arrays;

/** Requests to the test's own server. */
final class FetchScenarios {
  private FetchScenarios() {}

  static boolean run(String name, String server, Trace trace) {
    switch (name) {
      case "fetch text" -> text(server, trace);
      case "fetch bytes" -> bytes(server, trace);
      case "fetch status" -> status(server, trace);
      case "fetch timeout" ->
          failure(Fetch.get(server + "/stall?key=k").timeout(200).send(), trace);
      case "fetch abort" -> abort(server, trace);
      case "fetch network" -> network(server, trace);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void text(String server, Trace trace) {
    Response response =
        Fetch.request("PATCH", server + "/echo")
            .header("X-Token", "old")
            .header("x-token", "new")
            .json("{\"tea\":\"чай 🍵\"}")
            .send()
            .await();
    trace.add(response.ok());
    trace.add(response.header("x-SEEN"));
    trace.add(response.header("X-Absent"));
    trace.add(response.text());
    trace.add(response.text().length());
  }

  private static void bytes(String server, Trace trace) {
    Fetch request = Fetch.post(server + "/echo").body("image/png", new byte[] {0, -1, 127, -128});
    trace.add(Arrays.toString(request.send().await().bytes()));
    trace.add(request.send().await().header("X-Seen"));
  }

  private static void status(String server, Trace trace) {
    Response response = Fetch.get(server + "/moved").send().await();
    trace.add(response.status());
    trace.add(response.ok());
    trace.add(response.url());
  }

  private static void abort(String server, Trace trace) {
    Fetch request = Fetch.get(server + "/stall");
    Promise<Response> underWay = request.send();
    request.abort();
    failure(underWay, trace);
    failure(request.send(), trace);
  }

  private static void network(String server, Trace trace) {
    for (Fetch request :
        new Fetch[] {Fetch.get(server + "/cut"), Fetch.get(server).header("no spaces", "x")}) {
      try {
        trace.add(request.send().await().status());
      } catch (FetchException e) {
        trace.add(e.kind());
      }
    }
  }

  private static void failure(Promise<Response> response, Trace trace) {
    try {
      trace.add(response.await().status());
    } catch (FetchException e) {
      trace.add(e.kind() + " " + e.getMessage());
    }
  }
}
