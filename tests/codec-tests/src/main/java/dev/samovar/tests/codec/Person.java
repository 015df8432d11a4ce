package dev.samovar.tests.codec;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Constraints on an interface's methods, which hold for the records that implement it. */
public interface Person extends Named<String> {
  @Min(0)
  @Max(120)
  int age();

  @NotEmpty
  Collection<@NotBlank @Pattern(regexp = "[a-z ]*") @Pattern(regexp = ".{0,3}") String> roles();

  Map<@Size(max = 2) String, @Min(1) Integer> scores();

  Optional<@Email String> mail();

  @AssertTrue
  @Nullable Boolean agreed();
}
