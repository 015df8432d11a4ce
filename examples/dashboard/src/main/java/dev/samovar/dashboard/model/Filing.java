package dev.samovar.dashboard.model;

import dev.samovar.codec.Json;
import dev.samovar.dashboard.text.Texts;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * Who chose a resource's project.
 *
 * @param model the AI model's name, when one chose
 * @param fallback why the built-in classifier stood in for the AI service, when it did
 */
@Json
public record Filing(
    By by, @Size(max = Limits.NAME) @Nullable String model, @Nullable Fallback fallback) {
  public static final Filing PENDING = new Filing(By.PENDING, null, null);
  public static final Filing BUILT_IN = new Filing(By.BUILT_IN, null, null);
  public static final Filing BY_USER = new Filing(By.USER, null, null);
  public static final Filing CORRECTED = new Filing(By.CORRECTION, null, null);

  /** Chosen by an AI service's model. */
  public static Filing byAi(String model) {
    return new Filing(By.AI, Texts.line(model, Limits.NAME), null);
  }

  /** The one who chose. */
  public enum By {
    /** Nobody yet: the resource waits in the queue. */
    PENDING,
    BUILT_IN,
    AI,
    USER,
    /** The user, overruling a classifier. */
    CORRECTION
  }
}
