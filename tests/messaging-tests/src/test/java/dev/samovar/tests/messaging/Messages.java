package dev.samovar.tests.messaging;

import dev.samovar.codec.JsonValue;

/** Messages of the wire format, as hand-written JavaScript sends and gets them. */
final class Messages {
  private Messages() {}

  /** Parses JSON that is written with single quotes. */
  static JsonValue json(String text) {
    return JsonValue.parse(text.replace('\'', '"'));
  }

  static JsonValue request(String method, String arguments) {
    return json(
        "{'samovar':1,'service':'Probe','method':'" + method + "','args':" + arguments + "}");
  }

  static JsonValue errorReply(String code) {
    return json("{'samovar':1,'error':{'code':'" + code + "'}}");
  }

  static JsonValue publication(String topic, String title) {
    return json(
        "{'samovar':1,'topic':'" + topic + "','value':{'title':'" + title + "','tags':[]}}");
  }
}
