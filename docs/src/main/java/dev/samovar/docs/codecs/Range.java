package dev.samovar.docs.codecs;

import dev.samovar.codec.Json;
import dev.samovar.codec.ValidationException;

@Json
record Range(int from, int to) {
  Range {
    if (from > to) {
      throw new ValidationException("to", "must not be before from");
    }
  }
}
