package dev.samovar.tests.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import dev.samovar.testkit.LoadedExtension;

/** Speaks the wire format to the program's worker, as JavaScript would. */
record Wire(LoadedExtension extension) {
  /** Sends one message and returns the reply. */
  JsonValue send(JsonValue message) {
    return json("json => chrome.runtime.sendMessage(json)", message);
  }

  /**
   * Posts the first message on a new port, and each further one after a progress report. Returns
   * all that came back, up to the result or error.
   */
  JsonValue converse(JsonValue messages) {
    return json(
        """
        messages => new Promise(resolve => {
          const port = chrome.runtime.connect({name: 'samovar:worker'});
          const heard = [];
          port.onMessage.addListener(message => {
            heard.push(message);
            if ('progress' in message && messages.length) port.postMessage(messages.shift());
            if ('result' in message || 'error' in message) resolve(heard);
          });
          port.postMessage(messages.shift());
        })""",
        messages);
  }

  /** Calls a method that must succeed. Its arguments are given as names and values in turn. */
  JsonValue call(String service, String method, Object... arguments) {
    JsonValue.Builder args = JsonValue.object();
    for (int i = 0; i < arguments.length; i += 2) {
      Object value = arguments[i + 1];
      args.put(
          (String) arguments[i],
          value instanceof Integer number ? JsonValue.of(number) : JsonValue.of((String) value));
    }
    JsonValue reply =
        send(
            JsonValue.object()
                .put("samovar", 1)
                .put("service", service)
                .put("method", method)
                .put("args", args.build())
                .build());
    assertThat(reply.has("result")).as("%s succeeds: %s", method, reply).isTrue();
    return reply.get("result");
  }

  /** Runs a function of JavaScript. Values cross as text, so that nothing converts them. */
  JsonValue json(String function, JsonValue argument) {
    String script = "async text => JSON.stringify(await (%s)(JSON.parse(text)) ?? null)";
    return JsonValue.parse(
        (String) extension.evaluate(script.formatted(function), argument.toString()));
  }
}
