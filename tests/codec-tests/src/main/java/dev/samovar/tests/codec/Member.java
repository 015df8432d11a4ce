package dev.samovar.tests.codec;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A record whose constraints nearly all come from its interfaces. */
@Json
@SuppressWarnings("NullAway") // The alias may be null here and not in Named, on purpose.
public record Member(
    @Size(min = 2) String name,
    @Nullable String alias,
    int age,
    List<String> roles,
    Map<String, Integer> scores,
    Optional<String> mail,
    @Nullable Boolean agreed)
    implements Person {}
