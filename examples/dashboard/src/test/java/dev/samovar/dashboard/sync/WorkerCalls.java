package dev.samovar.dashboard.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.LinkCodec;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.model.SnapshotCodec;
import dev.samovar.dashboard.save.Batch;
import dev.samovar.dashboard.save.BatchCodec;
import dev.samovar.testkit.LoadedExtension;
import java.util.List;

/** Calls the worker's services as a page does, so that the extension's own code does the work. */
record WorkerCalls(LoadedExtension extension) {
  Snapshot library() {
    return SnapshotCodec.INSTANCE.decode(call("Library", "everything", JsonValue.object()));
  }

  Batch saveAll(List<Link> links) {
    JsonValue json = Codecs.list(LinkCodec.INSTANCE).encode(links);
    return BatchCodec.INSTANCE.decode(
        call("SmartSave", "saveAll", JsonValue.object().put("links", json)));
  }

  JsonValue call(String service, String method, JsonValue.Builder args) {
    JsonValue.Builder message =
        JsonValue.object().put("samovar", 1).put("service", service).put("method", method);
    Object text =
        extension.evaluate(
            "async text => JSON.stringify(await chrome.runtime.sendMessage(JSON.parse(text)))",
            message.put("args", args.build()).build().toString());
    JsonValue reply = JsonValue.parse((String) text);
    assertThat(reply.has("result")).as("%s succeeds: %s", method, reply).isTrue();
    return reply.get("result");
  }
}
