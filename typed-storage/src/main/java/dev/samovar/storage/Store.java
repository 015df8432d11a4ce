package dev.samovar.storage;

import dev.samovar.chrome.meta.ChromeApi;
import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.storage.internal.Backend;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One of Chrome's storage areas, and the place to declare what it holds. The manifest needs the
 * {@code storage} permission.
 *
 * <pre>{@code
 * static final StoredValue<Integer> VISITS = Store.local().value("visits", Codecs.INT, 0);
 *
 * int visits = VISITS.update(n -> n + 1);
 * }</pre>
 */
public final class Store {
  private static final Store LOCAL = new Store("local");
  private static final Store SESSION = new Store("session");

  final String name;

  private final PerContext<Area> areas;

  /** Apart from the others, so that only its users carry the pacing. */
  private static final class Sync {
    static final Store STORE =
        new Store(
            "sync",
            new PerContext<>() {
              @Override
              Area create(Backend backend) {
                return new SyncArea(backend);
              }
            });
  }

  Store(String name) {
    this(
        name,
        new PerContext<>() {
          @Override
          Area create(Backend backend) {
            return new Area(backend, name);
          }
        });
  }

  private Store(String name, PerContext<Area> areas) {
    this.name = name;
    this.areas = areas;
  }

  /** Returns the area on this device: 10 MB, or no limit with {@code unlimitedStorage}. */
  public static Store local() {
    return LOCAL;
  }

  /**
   * Returns the area that follows the user's account: 100 KB in at most 512 items of 8 KB. Writes
   * are paced to Chrome's rates, so in a long run of them each may take a few seconds. Atomicity
   * holds on this device; between devices, the last write of each item wins.
   */
  public static Store sync() {
    return Sync.STORE;
  }

  /** Returns the area in memory: 10 MB, emptied when the browser or the extension restarts. */
  public static Store session() {
    return SESSION;
  }

  /** Returns the read-only area that an administrator's policy fills. */
  public static ManagedStore managed() {
    return ManagedStore.INSTANCE;
  }

  /** Declares a value that reads as {@code defaultValue} while none is stored. */
  public <T extends @Nullable Object> StoredValue<T> value(
      String key, Codec<T> codec, T defaultValue) {
    return new StoredValue<>(this, key, new Format<>(codec), defaultValue, null);
  }

  /** Declares a value whose shape has changed over time. The default is never stored. */
  public <T extends @Nullable Object> StoredValue<T> value(
      String key, Versions<T> versions, T defaultValue) {
    return new StoredValue<>(this, key, versions.format(), defaultValue, null);
  }

  /** Declares a value with no default. Setting it to an empty {@code Optional} removes it. */
  public <T> StoredValue<Optional<T>> optional(String key, Codec<T> codec) {
    return optional(key, new Format<>(Codecs.optional(codec)));
  }

  /** Declares a value with no default whose shape has changed over time. */
  public <T> StoredValue<Optional<T>> optional(String key, Versions<T> versions) {
    return optional(key, Versions.optional(versions).format());
  }

  /**
   * Declares a value, such as an installation's id, that is computed and stored when it is first
   * read. However many contexts read it at once, one computes it and all get the same. For a
   * content script the worker does so, if it has {@linkplain Stored#openToContentScripts opened}
   * the value.
   */
  public <T> StoredValue<T> valueWithInitial(
      String key, Codec<T> codec, Supplier<? extends T> initial) {
    return valueWithInitial(key, new Format<>(codec), initial);
  }

  /** Declares a value with a computed initial one whose shape has changed over time. */
  public <T> StoredValue<T> valueWithInitial(
      String key, Versions<T> versions, Supplier<? extends T> initial) {
    return valueWithInitial(key, versions.format(), initial);
  }

  /** Declares a map. It owns every storage key that starts with its name and a slash. */
  public <T> StoredMap<T> map(String name, Codec<T> codec) {
    return map(name, new Format<>(codec));
  }

  /** Declares a map whose values' shape has changed over time. Each entry has its own version. */
  public <T> StoredMap<T> map(String name, Versions<T> versions) {
    return map(name, versions.format());
  }

  /**
   * The body of a transaction that has a result.
   *
   * @param <R> the type of the result
   * @param <E> the checked exception that it throws, if any
   */
  @FunctionalInterface
  public interface Work<R extends @Nullable Object, E extends Exception> {
    /** Reads and writes values of the area. */
    R run() throws E;
  }

  /**
   * The body of a transaction that has no result.
   *
   * @param <E> the checked exception that it throws, if any
   */
  @FunctionalInterface
  public interface VoidWork<E extends Exception> {
    /** Reads and writes values of the area. */
    void run() throws E;
  }

  /**
   * Runs the work so that all its writes to this area are stored together, or none if it throws or
   * the context ends. It sees its own writes and no one else's. Calls nested in it, updates and
   * transactions too, join it; a write to another area fails.
   *
   * <p>A fibre that the work starts may write while the work runs. Afterwards its writes throw an
   * {@link IllegalStateException}, as do those of a timer that it set, if it was undone.
   *
   * <p>The work holds up every other writer. It is undone if it waits 10 seconds for anything but
   * this area, or keeps another writer waiting for 30. It is run again if a write merged with it is
   * refused or, in a content script, if what it read has changed; so it should have no other
   * effects.
   */
  public <R extends @Nullable Object, E extends Exception> R transaction(Work<R, E> work) throws E {
    return area().<R, E>write(new String[0], transaction -> work.run());
  }

  /** Like {@link #transaction(Work)}, for work that has no result. */
  public <E extends Exception> void transaction(VoidWork<E> work) throws E {
    area()
        .<Store, E>write(
            new String[0],
            transaction -> {
              work.run();
              return this;
            });
  }

  /** Returns how full the area is. Suspends. */
  public Usage usage() {
    Backend backend = area().backend;
    long bytes = backend.bytesInUse(name, JsonValue.NULL).await().asLong();
    double quota = backend.quota(name);
    return new Usage(bytes, Double.isInfinite(quota) ? Long.MAX_VALUE : (long) quota);
  }

  /**
   * Sets whether content scripts can use the area at all. Chrome keeps the setting. For areas other
   * than {@code session} this needs Chrome 140. Suspends.
   */
  @ChromeApi(value = "storage.StorageArea.setAccessLevel", since = 102, permissions = "storage")
  public void setAccessLevel(AccessLevel level) {
    area().backend.setAccessLevel(name, level.name()).await();
  }

  /**
   * Returns JSON text with the items of the given values and maps as they were at one moment, or
   * with the whole area if none is given. Suspends.
   */
  public String snapshot(Stored<?>... only) {
    return Snapshots.take(area(), own(only));
  }

  /**
   * Makes the given values and maps what they are in a snapshot, in one transaction, and leaves the
   * rest of the area alone. Older versions are migrated. Stored data that cannot be read is kept as
   * by {@link StoredValue#reset}. Suspends.
   *
   * @throws ValidationException before anything is written, naming each item that is invalid or
   *     belongs to none of {@code contents}
   */
  public void restore(String snapshot, Stored<?>... contents) {
    Snapshots.restore(area(), snapshot, own(contents));
  }

  Area area() {
    return areas.get();
  }

  private <T> StoredValue<Optional<T>> optional(String key, Format<Optional<T>> format) {
    format.nullRemoves = true;
    return new StoredValue<>(this, key, format, Optional.empty(), null);
  }

  @SuppressWarnings("NullAway") // With an initial value, the default is never used.
  private <T> StoredValue<T> valueWithInitial(
      String key, Format<T> format, Supplier<? extends T> initial) {
    return new StoredValue<>(this, key, format, null, new Initial<>(initial));
  }

  private <T> StoredMap<T> map(String name, Format<T> format) {
    if (name.indexOf('/') >= 0) {
      throw new IllegalArgumentException(
          "The map name \"" + name + "\" has a slash, so another map could own its keys.");
    }
    return new StoredMap<>(this, name + "/", format, null);
  }

  private Stored<?>[] own(Stored<?>[] declarations) {
    for (Stored<?> stored : declarations) {
      if (stored.store != this) {
        throw new IllegalArgumentException(
            "\"" + stored.name + "\" is in " + stored.store.name + " storage, not " + name + ".");
      }
    }
    return declarations;
  }
}
