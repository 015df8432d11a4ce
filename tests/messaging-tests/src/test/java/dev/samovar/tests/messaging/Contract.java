package dev.samovar.tests.messaging;

import dev.samovar.codec.JsonValue;

/** A part of what holds both in Chromium and in memory. */
interface Contract {
  Stage stage();

  /** Parses JSON that is written with single quotes. */
  static JsonValue json(String text) {
    return JsonValue.parse(text.replace('\'', '"'));
  }

  static JsonValue request(String method, String arguments) {
    return json(
        "{'samovar':1,'service':'Probe','method':'" + method + "','args':" + arguments + "}");
  }

  static JsonValue refusal(String code) {
    return json("{'samovar':1,'error':{'code':'" + code + "'}}");
  }

  static JsonValue publication(String topic, String title) {
    return json(
        "{'samovar':1,'topic':'" + topic + "','value':{'title':'" + title + "','tags':[]}}");
  }
}
