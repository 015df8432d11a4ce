package dev.samovar.dashboard.model;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** One item of a project's to-do list. */
@Json
public record Todo(String id, @NotBlank @Size(max = Limits.TODO) String text, boolean done) {
  public Todo {
    Ids.check(id);
  }
}
