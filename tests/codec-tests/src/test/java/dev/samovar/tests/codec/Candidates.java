package dev.samovar.tests.codec;

import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Makes values from a seed that are of the right types but may break constraints. Their JSON is
 * written here too, as no codec would write it.
 */
final class Candidates {
  private final Random random;

  Candidates(long seed) {
    random = new Random(seed);
  }

  Member member() {
    Map<String, Integer> scores = new LinkedHashMap<>();
    list(() -> mostly("ab", "", "abc")).forEach(key -> scores.put(key, mostly(1, 0, -1, 7)));
    return new Member(
        mostly("Ann", "", " ", "A", "Annie", "Annika", "\t\n"),
        mostly("a", "", null),
        mostly(30, -1, 0, 120, 121),
        // Hibernate merges the violations of a Collection's equal elements.
        list(() -> mostly("dev", "", " ", "Dev", "chief", "Chief")).stream().distinct().toList(),
        scores,
        Optional.ofNullable(mostly("a@b.example", null, "", " ", "a", "a@")),
        mostly(true, false, null));
  }

  Trip trip(int depth) {
    if (depth > 0 && random.nextInt(3) == 0) {
      return new Trip.Tour(list(() -> trip(depth - 1)));
    }
    return new Trip.Leg(
        mostly(1, 3, 4, Integer.MIN_VALUE),
        mostly(3, 1, 2, 7, 8),
        list(() -> mostly("ab", "", " ", "abc", "abcd")));
  }

  static JsonValue json(Member member) {
    return JsonValue.object()
        .put("name", member.name())
        .put("alias", member.alias())
        .put("age", member.age())
        .put("roles", Codecs.list(Codecs.STRING).encode(member.roles()))
        .put("scores", Codecs.map(Codecs.INT).encode(member.scores()))
        .put("mail", member.mail().orElse(null))
        .put("agreed", Codecs.nullable(Codecs.BOOLEAN).encode(member.agreed()))
        .build();
  }

  static JsonValue json(Trip trip) {
    JsonValue.Builder json = JsonValue.object().put("type", trip.getClass().getSimpleName());
    if (trip instanceof Trip.Leg leg) {
      json.put("from", leg.from())
          .put("to", leg.to())
          .put("stops", Codecs.list(Codecs.STRING).encode(leg.stops()));
    } else if (trip instanceof Trip.Tour tour) {
      json.put("parts", JsonValue.array(tour.parts().stream().map(Candidates::json).toList()));
    }
    return json.build();
  }

  @SafeVarargs
  private <T> T mostly(T usual, T... others) {
    return random.nextInt(4) > 0 ? usual : others[random.nextInt(others.length)];
  }

  private <T> List<T> list(Supplier<T> element) {
    return Stream.generate(element).limit(mostly(1, 0, 2, 2, 3)).toList();
  }
}
