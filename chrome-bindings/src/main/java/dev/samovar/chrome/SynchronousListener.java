package dev.samovar.chrome;

/**
 * Marks a listener whose return value Chrome needs at once, so that it cannot await. If it does,
 * Chrome gets no value and the console gets an error that says so. It can hand slow work to {@link
 * Async#run}.
 */
public interface SynchronousListener {}
