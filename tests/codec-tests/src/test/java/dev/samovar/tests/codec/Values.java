package dev.samovar.tests.codec;

import dev.samovar.codec.JsonValue;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes valid values from a seed, favouring the edges. */
final class Values {
  static final List<String> TYPES =
      List.of("Page", "Plain", "Form", "Settings", "Shape", "Drawing");

  private final Random random;

  Values(long seed) {
    random = new Random(seed);
  }

  Object of(String type) {
    return switch (type) {
      case "Page" -> page();
      case "Plain" -> plain();
      case "Form" -> form();
      case "Settings" ->
          new Settings(
              1 + random.nextInt(99),
              level(),
              maybe(text()),
              list(this::text),
              maybe(anyInt()),
              maybe(text()));
      case "Shape" -> shape(3);
      case "Drawing" ->
          new Drawing(
              result(shape(2)),
              tree(() -> pick("", "abc", "\uD83E\uDED6ab"), 2),
              tree(() -> maybe(level()), 2),
              map(this::text, () -> result(page())));
      default -> throw new IllegalArgumentException(type);
    };
  }

  private Page page() {
    return new Page("t" + text(), text(), anyLong(), list(this::text), maybe(text()));
  }

  private Plain plain() {
    return new Plain(
        random.nextBoolean(),
        (byte) anyInt(),
        (short) anyInt(),
        anyInt(),
        anyLong(),
        anyFloat(),
        anyDouble(),
        (char) random.nextInt(Character.MIN_SURROGATE),
        text(),
        maybe(anyInt()),
        Optional.ofNullable(maybe(anyLong())),
        instant(),
        duration(),
        new UUID(random.nextLong(), random.nextLong()),
        bytes(random.nextInt(8)),
        json(3),
        list(() -> maybe(anyDouble())),
        new LinkedHashSet<>(list(this::text)),
        map(this::text, () -> list(this::anyInt)),
        map(this::level, random::nextBoolean));
  }

  private Form form() {
    return new Form(
        maybe(pick("ab", " abc ", "\uD83E\uDED6".repeat(5))),
        maybe(1 + random.nextInt(10)),
        maybe(pick(Double.MIN_VALUE, 1.0, 9.99)),
        maybe(pick(0L, 1L)),
        maybe(pick((short) -1, Short.MIN_VALUE)),
        maybe(pick(0f, -0.1f)),
        maybe(pick(Math.nextUp(0.1), 0.9)),
        maybe(true),
        maybe(false),
        maybe(pick("a", "abc", "07")),
        maybe(pick("a@b", "first.last+tag@mail.example")),
        maybe(pick("http://a", "https://u@b.example:80/c?d#e", "https://[::1]/")),
        maybe(pick("mailto:a@b", "git+ssh://h/p")),
        maybe(List.of("x" + text())),
        maybe(pick(Set.of(), Set.of(1))),
        maybe(Map.of(pick("", "abc"), "v")),
        maybe(bytes(2 + random.nextInt(3))),
        Optional.ofNullable(maybe("a")));
  }

  private Shape shape(int depth) {
    return switch (random.nextInt(depth > 0 ? 4 : 2)) {
      case 0 -> new Shape.Circle(pick(0.5, 1.0, Double.MAX_VALUE));
      case 1 -> new Shape.Blank();
      case 2 -> new Shape.Group(list(() -> shape(depth - 1)));
      default -> new Shape.Labelled(text(), shape(depth - 1));
    };
  }

  private <T> Result<T> result(T value) {
    return random.nextInt(4) > 0 ? new Result.Ok<>(value) : new Result.Failed<>(text());
  }

  private <T> Tree<T> tree(Supplier<T> value, int depth) {
    return depth == 0
        ? new Tree<>(value.get(), List.of(), null)
        : new Tree<>(
            value.get(),
            list(() -> tree(value, depth - 1)),
            maybe(new Tree.Link<>(tree(value, 0))));
  }

  JsonValue json(int depth) {
    return switch (random.nextInt(depth > 0 ? 7 : 5)) {
      case 0 -> JsonValue.NULL;
      case 1 -> JsonValue.of(random.nextBoolean());
      case 2 -> JsonValue.of(anyInt());
      case 3 -> JsonValue.of(anyDouble());
      case 4 -> JsonValue.of(text());
      case 5 -> JsonValue.array(list(() -> json(depth - 1)));
      default -> {
        JsonValue.Builder object = JsonValue.object();
        map(this::text, () -> json(depth - 1)).forEach(object::put);
        yield object.build();
      }
    };
  }

  Instant instant() {
    long seconds = random.nextLong(-62_167_219_200L, 253_402_300_800L);
    return Instant.ofEpochSecond(seconds, nanos());
  }

  Duration duration() {
    return Duration.ofSeconds(random.nextLong() >> (2 + random.nextInt(62)), nanos());
  }

  private int nanos() {
    return pick(
        0,
        random.nextInt(1000) * 1_000_000,
        random.nextInt(1000) * 1000,
        random.nextInt(1_000_000_000));
  }

  String text() {
    return String.join(
        "",
        list(
            () ->
                pick(
                    "a",
                    "Z",
                    "0",
                    "12",
                    " ",
                    "\n",
                    "\u0000",
                    "\"",
                    "\\",
                    "/",
                    "<",
                    "\u00e9",
                    "\u2028",
                    "\uD83E\uDED6",
                    "__proto__",
                    "toString")));
  }

  private int anyInt() {
    return pick(0, -1, random.nextInt(100), random.nextInt(), Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  private long anyLong() {
    return pick(0L, (1L << 53) - 1, 1 - (1L << 53), random.nextLong() >> 12);
  }

  double anyDouble() {
    double value =
        pick(
            random.nextInt(1000) / 100.0,
            Math.pow(10, random.nextInt(40) - 15),
            Math.scalb(1.0, random.nextInt(2098) - 1074),
            Double.longBitsToDouble(random.nextLong()));
    return Double.isFinite(value) ? value : Double.MAX_VALUE;
  }

  private float anyFloat() {
    float value =
        pick(0.1f, Float.MIN_VALUE, Float.MAX_VALUE, Float.intBitsToFloat(random.nextInt()));
    return Float.isFinite(value) ? value : 0;
  }

  private byte[] bytes(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  private Level level() {
    return pick(Level.values());
  }

  private <T> List<T> list(Supplier<T> element) {
    return Stream.generate(element).limit(random.nextInt(4)).toList();
  }

  private <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
    Map<K, V> map = new LinkedHashMap<>();
    list(key).forEach(each -> map.put(each, value.get()));
    return map;
  }

  private <T> T maybe(T value) {
    return random.nextInt(4) == 0 ? null : value;
  }

  @SafeVarargs
  final <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
