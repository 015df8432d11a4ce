package dev.samovar.tests.codec;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

/** A generic interface with constraints, which {@link Member} inherits at one remove. */
public interface Named<T extends CharSequence> {
  @NotBlank
  @Size(max = 5)
  T name();

  @NotNull
  T alias();
}
