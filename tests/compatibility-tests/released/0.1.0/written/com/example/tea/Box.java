package com.example.tea;

import dev.samovar.codec.Json;
import java.util.List;

/** A generic record. */
@Json
public record Box<T>(T content, List<T> spares) {}
