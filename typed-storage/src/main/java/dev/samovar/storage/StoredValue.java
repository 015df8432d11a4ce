package dev.samovar.storage;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One typed value under one key. {@link Store} makes them. Methods that use storage suspend, and a
 * write returns only once it is stored.
 *
 * <p>Every write fails with a {@link ValidationException} if the value is invalid, a {@link
 * QuotaExceededException} if it does not fit, and an {@link UnreadableValueException} if it would
 * replace data that cannot be read. In each case what was stored stays.
 *
 * @param <T> the type of the value
 */
public final class StoredValue<T extends @Nullable Object> extends Stored<T>
    implements ReadableValue<T> {
  /** The key alone, made once since arrays are slow to make. */
  private final String[] keys = {name};

  private final T defaultValue;
  private final @Nullable Initial<T> initial;

  StoredValue(
      Store store, String key, Format<T> format, T defaultValue, @Nullable Initial<T> initial) {
    super(store, key, format);
    this.defaultValue = defaultValue;
    this.initial = initial;
  }

  @Override
  public T get() {
    Area area = store.area();
    return valueIn(area, format.read(area, keys));
  }

  /** Stores the value. */
  public void set(T value) {
    replace(format.codec.encode(value));
  }

  /** Removes the value, so that it reads as its default again. */
  public void remove() {
    replace(null);
  }

  /**
   * Stores what the function makes of the present value, and returns it. No other write, from any
   * context, comes in between. If the function throws, nothing changes.
   *
   * <p>The function is a {@linkplain Store#transaction(Store.Work) transaction}: it may use other
   * values of this area, should be quick, and may be run more than once.
   */
  public T update(UnaryOperator<T> function) {
    return store
        .area()
        .write(
            keys,
            transaction -> {
              T present = valueIn(transaction.area, format.readForUpdate(transaction, keys));
              JsonValue before = transaction.peek(name);
              T next = function.apply(present);
              format.finishUpdate(transaction, name, before, format.codec.encode(next));
              return next;
            });
  }

  @Override
  public Subscription watch(Consumer<? super Change<T>> listener) {
    return new Watcher<>(this, changes -> listener.accept(new Change<>(this, changes.get(0))));
  }

  @Override
  public Subscription follow(Consumer<? super T> listener) {
    return follow(listener, Fibres::report);
  }

  @Override
  public Subscription follow(
      Consumer<? super T> listener, Consumer<? super RuntimeException> onFailure) {
    return new Follower<T>(
        this, (items, whole, next) -> show(items, next, onFailure), listener, onFailure);
  }

  /**
   * Removes whatever is stored, readable or not, and keeps a copy of it in place of any earlier
   * {@linkplain #backup() backup}. This is the way on from an {@link UnreadableValueException}.
   */
  public void reset() {
    store.area().change(keys, transaction -> Backups.reset(transaction, name));
  }

  /** Returns the item that the last {@link #reset()} removed, exactly as it was stored. */
  public Optional<JsonValue> backup() {
    return Backups.read(store.area(), name);
  }

  /** Removes the copy that {@link #reset()} kept. */
  public void discardBackup() {
    Backups.discard(store.area(), name);
  }

  /**
   * Returns this declaration, with a value that reads as absent {@code millis} after each write.
   */
  public StoredValue<T> expiringAfter(long millis) {
    return with(format.expiringAfter((double) millis));
  }

  /** Returns this declaration, with the value stored as gzip whenever that is smaller. */
  public StoredValue<T> compressed() {
    return with(format.compressed());
  }

  /**
   * Returns this declaration, with reads served from memory until the value changes. A write from
   * another context shows once its change event has arrived. Updates never use the cache.
   */
  public StoredValue<T> cached() {
    return with(format.cached());
  }

  /** Returns a view that stores a value only after {@code millis} have passed with no newer one. */
  public DebouncedValue<T> debounced(int millis) {
    return new DebouncedValue<>(this, millis);
  }

  boolean hasInitial() {
    return initial != null;
  }

  /** Computes an initial value that is not stored. */
  @SuppressWarnings("NullAway") // Only for a value that has an initial one.
  T sampleInitial() {
    return initial.compute();
  }

  T whenAbsent() {
    return initial == null ? defaultValue : initial.obtain(this);
  }

  /** Stores an encoded value, or removes the item. */
  void replace(@Nullable JsonValue json) {
    store.area().change(keys, transaction -> format.replace(transaction, name, json));
  }

  @Override
  boolean owns(String key) {
    return name.equals(key);
  }

  @Override
  String[] ownKeysIn(Items items) {
    return items.has(name) ? keys : new String[0];
  }

  @Override
  Items readItems(Area area) {
    return area.read(keys, null);
  }

  @Override
  Items storedKeys(Area area) {
    return Items.of(name);
  }

  @Override
  void initialize() {
    get();
  }

  private T valueIn(Area area, Items items) {
    JsonValue item = format.open(area, name, items.get(name));
    return item == null ? whenAbsent() : format.decode(area, name, item);
  }

  private void show(
      Items items, Consumer<T> listener, Consumer<? super RuntimeException> onFailure) {
    Area area = store.area();
    T value;
    try {
      JsonValue item = format.open(area, name, items.get(name));
      value = item == null ? whenAbsent() : format.decode(area, name, item);
      // The initial value has just been stored, and its change event will bring it in its turn.
      if (item == null && initial != null) {
        return;
      }
    } catch (RuntimeException e) {
      onFailure.accept(e);
      return;
    }
    listener.accept(value);
  }

  private StoredValue<T> with(Format<T> options) {
    return new StoredValue<>(store, name, options, defaultValue, initial);
  }
}
