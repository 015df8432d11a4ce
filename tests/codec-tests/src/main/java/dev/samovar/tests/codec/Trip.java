package dev.samovar.tests.codec;

import dev.samovar.codec.Json;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Constraints on getters of each kind of result, on a union and on its records. */
@Json
public sealed interface Trip {
  /** Returns how long the trip takes. */
  @Max(6)
  long getDays();

  /** A trip to some places. */
  record Leg(int from, int to, List<String> stops) implements Trip {
    @Override
    public long getDays() {
      return (long) to - from;
    }

    @AssertTrue(message = "must not end before it starts")
    boolean isOrdered() {
      return from <= to;
    }

    @AssertFalse
    boolean hasManyStops() {
      return stops.size() > 2;
    }

    @DecimalMax("1.5")
    double getStopsPerDay() {
      return stops.size() / (double) getDays();
    }

    @NotBlank
    @SuppressWarnings("NullAway") // @NotBlank refuses null.
    String getFirstStop() {
      return stops.isEmpty() ? null : stops.get(0);
    }

    Optional<@Size(max = 2) String> getSecondStop() {
      return stops.size() < 2 ? Optional.empty() : Optional.of(stops.get(1));
    }

    @Size(max = 2)
    Map<@NotEmpty String, @Max(3) Integer> getLengths() {
      Map<String, Integer> lengths = new LinkedHashMap<>();
      stops.forEach(stop -> lengths.put(stop, stop.length()));
      return lengths;
    }
  }

  /** Trips, one after another. */
  record Tour(List<@Valid Trip> parts) implements Trip {
    @Override
    public long getDays() {
      return parts.size();
    }

    @NotEmpty
    List<@Positive Long> getDaysOfParts() {
      List<Long> days = new ArrayList<>();
      parts.forEach(part -> days.add(part.getDays()));
      return days;
    }
  }
}
