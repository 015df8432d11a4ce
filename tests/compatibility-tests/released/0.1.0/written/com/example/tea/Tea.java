package com.example.tea;

import dev.samovar.codec.Json;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.Url;
import dev.samovar.codec.ValidationException;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Has a component of each kind that a codec handles. */
@Json
@Json.Description("A tea on sale.")
public record Tea(
    @NotBlank @Size(min = 2, max = 20) String name,
    Origin origin,
    Numbers numbers,
    Instant picked,
    Duration steep,
    UUID id,
    @Size(max = 4) byte[] seal,
    JsonValue extra,
    @NotEmpty List<@Size(max = 8) String> tags,
    Set<Kind> blend,
    @Size(max = 2) Map<Grade, Integer> stock,
    Optional<String> note,
    @Nullable Tea pairsWith,
    Colour colour,
    @Json.With(Shouted.class) String slogan,
    Step recipe,
    Box<String> box,
    Outcome<Integer> score) {

  /** Has no codec of its own. */
  public enum Kind {
    GREEN,
    @Json.Name("black")
    BLACK
  }

  /** Has a codec of its own. */
  @Json
  public enum Grade {
    LEAF,
    DUST
  }

  /** Is strict, and has names that a plain property access cannot read. */
  @Json(strict = true)
  public record Origin(
      @Pattern(regexp = "[A-Z]{2}", message = "must be a country code") String country,
      @Url String site,
      @Email @Nullable String seller,
      @Json.Name("constructor") @Json.Default("unknown") String grower,
      @Json.Name("\u20ac per kg") @Json.Default("25") int price) {}

  /** Has each primitive, and a rule in its constructor. */
  @Json
  public record Numbers(
      @AssertTrue boolean fresh,
      byte year,
      short altitude,
      @Min(1) @Max(100) int celsius,
      long leaves,
      float grams,
      @Positive @DecimalMax(value = "1", inclusive = false) double litres,
      char size) {
    public Numbers {
      if (leaves < grams) {
        throw new ValidationException("leaves", "too few for the weight");
      }
    }
  }
}
