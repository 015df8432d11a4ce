package dev.samovar.chrome.internal;

/** Marks an exception that only ends a fibre, and is not worth a report when nobody catches it. */
public interface Expected {}
