package dev.samovar.schemas.model;

/** A place that holds a value: a parameter, a result, a property or an event. */
public record Slot(Info info, Shape shape, boolean optional) {}
