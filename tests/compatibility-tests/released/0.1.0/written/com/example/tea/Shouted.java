package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;

/** A codec that is a class. It writes text with a closing exclamation mark. */
public final class Shouted implements Codec<String> {
  @Override
  public JsonValue encode(String value) {
    return JsonValue.of(value + "!");
  }

  @Override
  public String decode(JsonValue json) {
    String text = json.asString();
    return text.substring(0, text.length() - 1);
  }
}
