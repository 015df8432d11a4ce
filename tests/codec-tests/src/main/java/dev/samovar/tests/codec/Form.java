package dev.samovar.tests.codec;

import dev.samovar.codec.Json;
import dev.samovar.codec.Url;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Each constraint. Every field may be absent, so that a test can show one at a time. */
@Json(strict = true)
@SuppressWarnings("ArrayRecordComponent")
public record Form(
    @Nullable @NotBlank @Size(min = 2, max = 5) String name,
    @Nullable @Min(1) @Max(10) Integer stars,
    @Nullable @Positive Double price,
    @Nullable @PositiveOrZero Long stock,
    @Nullable @Negative Short debt,
    @Nullable @NegativeOrZero Float loss,
    @Nullable @DecimalMin(value = "0.1", inclusive = false) @DecimalMax("0.9") Double share,
    @Nullable @AssertTrue Boolean agreed,
    @Nullable @AssertFalse Boolean banned,
    @Nullable @Pattern(regexp = "[a-z]+|\\d\\d") @Pattern(regexp = ".{0,3}") String code,
    @Nullable @Email String email,
    @Nullable @Url String link,
    @Nullable @Url(schemes = {"mailto", "git+ssh"}) String contact,
    @Nullable @NotEmpty List<@NotNull @NotBlank String> lines,
    @Nullable @Size(max = 2) Set<@Positive Integer> picks,
    @Nullable @Size(min = 1, max = 2) Map<@Size(max = 3) String, @NotEmpty String> labels,
    @Size(min = 2, max = 4) byte @Nullable [] key,
    Optional<@Size(max = 1, message = "one letter only") String> initial) {}
