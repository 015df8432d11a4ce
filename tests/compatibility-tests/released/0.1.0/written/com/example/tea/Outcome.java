package com.example.tea;

import dev.samovar.codec.Json;

/** A generic union. */
@Json
public sealed interface Outcome<T> {
  record Good<T>(T value) implements Outcome<T> {}

  record Bad<T>(String reason) implements Outcome<T> {}
}
