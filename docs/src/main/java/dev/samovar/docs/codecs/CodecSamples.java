package dev.samovar.docs.codecs;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.Violation;
import java.util.List;

final class CodecSamples {
  private CodecSamples() {}

  static void using(Page page) {
    String text = PageCodec.INSTANCE.stringify(page);
    Page again = PageCodec.INSTANCE.parse(text);
    List<Violation> problems = PageCodec.INSTANCE.validate(page); // for a form: throws nothing
    Codec<List<Page>> pages = Codecs.list(PageCodec.INSTANCE);
  }

  static void raw(String reply) {
    JsonValue request = JsonValue.object().put("prompt", "Tea?").put("limit", 3).build();
    String answer = JsonValue.parse(reply).get("choices").get(0).get("text").asString();
  }
}
