package dev.samovar.tests.compatibility;

import com.example.tea.Samples;
import com.example.tea.TeaCodec;
import dev.samovar.codec.JsonValue;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Records what the program stores and answers. It is run by name, once, at the commit of a release,
 * and overwrites nothing.
 */
@BrowserTest
class Recorder {
  private static final String CALL =
      "{\"samovar\": 1, \"id\": 7, \"service\": \"TeaShop\", \"method\": \"%s\", \"args\": %s}";

  @Test
  void storage(LoadedExtension extension) throws IOException {
    Wire wire = new Wire(extension);
    // The clock is set back by years, so that the stale item has expired on every machine.
    extension.worker().evaluate("() => { const now = Date.now; Date.now = () => now() - 1e11; }");
    JsonValue.Builder snapshots = JsonValue.object();
    for (String area : Released.AREAS) {
      wire.call("Stockroom", "fill", "area", area);
    }
    for (String area : Released.AREAS) {
      // A commit's removal that does nothing leaves the tombstone, as a stopped worker would.
      extension.worker().evaluate("void (chrome.storage." + area + ".remove = async () => {})");
      wire.call("Stockroom", "replaceCup", "area", area);
      snapshots.put(area, wire.call("Stockroom", "snapshot", "area", area));
    }
    for (String area : Released.AREAS) {
      save(area, wire.json("area => chrome.storage[area].get()", JsonValue.of(area)));
    }
    save("snapshots", snapshots.build());
  }

  @Test
  void messages(LoadedExtension extension) throws IOException {
    extension.console().allowErrors("Spilt");
    Wire wire = new Wire(extension);
    List<JsonValue> calls = new ArrayList<>();
    for (JsonValue request : requests()) {
      calls.add(exchange(request, wire.send(request)));
    }
    JsonValue cancel = JsonValue.parse("{\"samovar\": 1, \"id\": 7, \"cancel\": true}");
    List<JsonValue> ports = new ArrayList<>();
    for (JsonValue posts :
        List.of(
            JsonValue.array(call("brew", "{\"cups\": 2}")),
            JsonValue.array(call("linger", "{}"), cancel))) {
      ports.add(exchange(posts, wire.converse(posts)));
    }
    save("calls", JsonValue.array(calls));
    save("ports", JsonValue.array(ports));
  }

  private static List<JsonValue> requests() {
    JsonValue tea = TeaCodec.INSTANCE.encode(Samples.TEA.pairsWith());
    JsonValue sell = call("sell", "{\"cups\": 2}");
    return List.of(
        echo(tea),
        echo(with(tea, "{\"origin\": {\"country\": \"IN\", \"site\": \"https://shop.test/\"}}")),
        echo(
            with(
                tea,
                """
                {"name": " ", "tags": ["much too long"], "seal": "AAAAAAAA", "recipe": {"do": "boil"},
                 "stock": {"LEAF": 1, "DUST": 2, "TWIG": 3},
                 "origin": {"country": "Japan", "site": "ftp://shop.test", "seller": "ada", "x": 1}}""")),
        echo(numbers(tea, "{\"fresh\": false, \"celsius\": 101, \"litres\": 1}")),
        echo(numbers(tea, "{\"leaves\": 1}")),
        sell,
        sell.toBuilder().remove("id").put("later", true).build(),
        call("sell", "{\"cups\": 6, \"customer\": \"Ada\"}"),
        call("sell", "{\"cups\": 1, \"customer\": \"nobody\"}"),
        call("sell", "{\"cups\": 0}"),
        call("announce", "{\"text\": \"Open\"}"),
        call("whoAmI", "{}").toBuilder().remove("args").build(),
        call("spill", "{}"),
        call("juggle", "{}"),
        with(sell, "{\"service\": \"CoffeeShop\"}"),
        with(sell, "{\"method\": 3}"),
        with(sell, "{\"samovar\": 0}"));
  }

  private static JsonValue call(String method, String args) {
    return JsonValue.parse(CALL.formatted(method, args));
  }

  private static JsonValue echo(JsonValue tea) {
    return call("echo", "{\"tea\": " + tea + "}");
  }

  private static JsonValue numbers(JsonValue tea, String fields) {
    return tea.toBuilder().put("numbers", with(tea.get("numbers"), fields)).build();
  }

  private static JsonValue with(JsonValue object, String fields) {
    JsonValue more = JsonValue.parse(fields);
    JsonValue.Builder result = object.toBuilder();
    more.keys().forEach(key -> result.put(key, more.get(key)));
    return result.build();
  }

  private static JsonValue exchange(JsonValue sent, JsonValue received) {
    return JsonValue.object().put("sent", sent).put("received", received).build();
  }

  private static void save(String name, JsonValue json) throws IOException {
    Files.writeString(
        Files.createDirectories(Released.RECORDED).resolve(name + ".json"),
        json.toPrettyString() + "\n",
        StandardOpenOption.CREATE_NEW);
  }
}
