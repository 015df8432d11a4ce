package dev.samovar.codec.internal;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks the constraints on a record's getters.
 *
 * <p>{@link Checks} look at JSON, but a getter's result is never stored or sent, so it need not be
 * fit for JSON: it may be null, a huge {@code long}, or a list of anything. Each view here shows a
 * result as just enough JSON for the checks, and refuses nothing that Jakarta would allow.
 */
@UsedByGeneratedCode
public final class Getters {
  private Getters() {}

  /** A call of one getter. It is no {@code Supplier}, as TeaVM takes those for able to suspend. */
  @UsedByGeneratedCode
  public interface Call {
    @UsedByGeneratedCode
    @Nullable Object result();
  }

  private abstract static class View extends NodeCodec<Object> {
    @Override
    public final @Nullable Object read(@Nullable Node json, Trail trail) {
      return null;
    }

    @Override
    final void writeNull(Trail trail) {}
  }

  /** Calls a getter, unless the record is stored data, and puts its violations under a name. */
  @UsedByGeneratedCode
  public static void check(String name, Call getter, NodeCodec<Object> view, Trail trail) {
    // A getter that walks a record which holds itself would never return.
    if (trail.tooDeep || Leniency.applies()) {
      return;
    }
    Object result;
    try {
      result = getter.result();
    } catch (RuntimeException e) {
      // A getter may well stumble over a null component, which has been reported already.
      if (trail.count == 0) {
        trail.fail(e);
        trail.at(name);
      }
      return;
    }
    view.writeAny(result, trail);
    trail.at(name);
  }

  /** Takes any value, and shows the checks nothing of it. */
  @UsedByGeneratedCode
  public static NodeCodec<Object> anything() {
    return new View() {
      @Override
      @Nullable Node write(Object value, Trail trail) {
        return null;
      }
    };
  }

  @UsedByGeneratedCode
  public static NodeCodec<Object> booleans() {
    return new View() {
      @Override
      Node write(Object value, Trail trail) {
        return Nodes.ofBoolean((Boolean) value);
      }
    };
  }

  /** Refuses NaN, which is within no bound, and shows an infinity as the largest number. */
  @UsedByGeneratedCode
  public static NodeCodec<Object> numbers() {
    return new View() {
      @Override
      Node write(Object value, Trail trail) {
        double number = ((Number) value).doubleValue();
        Node json =
            Nodes.ofNumber(
                Double.isInfinite(number) ? Math.signum(number) * Double.MAX_VALUE : number);
        trail.expect(Nodes.isFinite(json), "a number", json);
        return json;
      }
    };
  }

  @UsedByGeneratedCode
  public static NodeCodec<Object> strings() {
    return new View() {
      @Override
      Node write(Object value, Trail trail) {
        return Nodes.ofString((String) value);
      }
    };
  }

  @UsedByGeneratedCode
  public static NodeCodec<Object> bytes() {
    NodeCodec<byte[]> base64 = TextCodecs.bytes();
    return new View() {
      @Override
      @Nullable Node write(Object value, Trail trail) {
        return base64.write((byte[]) value, trail);
      }
    };
  }

  @UsedByGeneratedCode
  public static NodeCodec<Object> optional(NodeCodec<Object> content) {
    return new View() {
      @Override
      @Nullable Node write(Object value, Trail trail) {
        Optional<?> optional = (Optional<?>) value;
        return optional.isPresent() ? content.write(optional.get(), trail) : null;
      }
    };
  }

  @UsedByGeneratedCode
  public static NodeCodec<Object> collection(NodeCodec<Object> element) {
    return new View() {
      @Override
      @Nullable Node write(Object value, Trail trail) {
        return Containers.writeAll(element, (Collection<?>) value, trail);
      }
    };
  }

  /** Names an entry by its key if that is a string, and otherwise by its position. */
  @UsedByGeneratedCode
  public static NodeCodec<Object> map(NodeCodec<Object> keyView, NodeCodec<Object> valueView) {
    return new View() {
      @Override
      @Nullable Node write(Object value, Trail trail) {
        if (!trail.enterToWrite()) {
          return null;
        }
        Node json = Nodes.newObject();
        int index = 0;
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
          Node position = Nodes.ofNumber(index++);
          keyView.writeAny(entry.getKey(), trail);
          trail.aboutKey();
          Nodes.put(json, Nodes.text(position), valueView.writeAny(entry.getValue(), trail));
          trail.atKey(entry.getKey() instanceof String key ? Nodes.ofString(key) : position);
        }
        trail.depth--;
        return json;
      }
    };
  }
}
