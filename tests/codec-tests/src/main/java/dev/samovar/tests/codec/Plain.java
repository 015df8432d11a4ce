package dev.samovar.tests.codec;

import dev.samovar.codec.Json;
import dev.samovar.codec.JsonValue;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Each supported type that is not generated, with no constraints. */
@Json
@SuppressWarnings("ArrayRecordComponent")
public record Plain(
    boolean flag,
    byte tiny,
    short small,
    int count,
    long big,
    float ratio,
    double amount,
    char letter,
    String text,
    @Nullable Integer boxed,
    Optional<Long> maybe,
    Instant at,
    Duration took,
    UUID id,
    byte[] data,
    JsonValue raw,
    List<@Nullable Double> samples,
    Set<String> names,
    Map<String, List<Integer>> groups,
    Map<Level, Boolean> switches) {}
