package dev.samovar.tests.codec;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Makes JSON from a seed: a valid value's, with up to three pieces of damage. */
final class Documents {
  private static final String NEAR_MISSES = "0123456789-+:.TZPHMSD=/@ a\n\u00a0\u00e9";

  private final Random random;
  private final Values values;

  Documents(long seed) {
    random = new Random(seed);
    values = new Values(random.nextLong());
  }

  @SuppressWarnings("unchecked")
  JsonValue of(String type) {
    JsonValue json = ((Codec<Object>) Verdicts.codec(type)).encode(values.of(type));
    for (int i = values.pick(0, 1, 1, 1, 2, 3); i > 0; i--) {
      json = damage(json);
    }
    return json;
  }

  /** Changes, drops or adds one character. */
  String mistype(String text, String alphabet) {
    List<Integer> points = new ArrayList<>(text.codePoints().boxed().toList());
    int at = random.nextInt(points.size() + 1);
    if (at < points.size() && random.nextBoolean()) {
      points.remove(at);
    }
    if (random.nextInt(4) > 0) {
      points.add(at, (int) alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return points.stream().map(Character::toString).collect(Collectors.joining());
  }

  private JsonValue damage(JsonValue json) {
    if (random.nextInt(10) == 0) {
      return values.json(1);
    } else if (json.isObject()) {
      return damageObject(json);
    } else if (json.isArray()) {
      return damageArray(new ArrayList<>(json.asList()));
    } else if (json.isString()) {
      String text = json.asString();
      return JsonValue.of(
          values.pick(
              mistype(text, NEAR_MISSES),
              mistype(text, NEAR_MISSES),
              "",
              " ",
              text.repeat(2),
              "a".repeat(41)));
    } else if (json.isNumber()) {
      double number = json.asDouble();
      double changed =
          values.pick(
              number + 1, number - 1, number + 0.5, -number, 0.0, 0.1, 0x1p31, 0x1p53, 1e39);
      return JsonValue.of(changed);
    }
    return json.isBoolean() ? JsonValue.of(!json.asBoolean()) : values.json(1);
  }

  private JsonValue damageObject(JsonValue json) {
    int choice = random.nextInt(8);
    if (json.size() == 0 || choice == 0) {
      return json.toBuilder().put(values.text(), values.json(0)).build();
    }
    String key = json.keys().get(random.nextInt(json.size()));
    return (choice == 1
            ? json.toBuilder().remove(key)
            : json.toBuilder().put(key, damage(json.get(key))))
        .build();
  }

  private JsonValue damageArray(List<JsonValue> elements) {
    if (elements.isEmpty()) {
      return JsonValue.array(values.json(0));
    }
    int index = random.nextInt(elements.size());
    switch (random.nextInt(4)) {
      case 0 -> elements.remove(index);
      case 1 -> elements.add(elements.get(index));
      default -> elements.set(index, damage(elements.get(index)));
    }
    return JsonValue.array(elements);
  }
}
