package dev.samovar.maven.internal.size;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.javascript.codegen.LocationProvider;
import org.teavm.debugging.information.DummyDebugInformationEmitter;
import org.teavm.model.MethodDescriptor;

/** Notes, while TeaVM writes a script, which class and method each stretch of it comes from. */
public final class MethodRanges extends DummyDebugInformationEmitter {
  /** A stretch that lasts until the next one starts. */
  record Range(int start, @Nullable String className, @Nullable MethodDescriptor method) {}

  final List<Range> ranges = new ArrayList<>(List.of(new Range(0, null, null)));
  private final Deque<Range> inlinedInto = new ArrayDeque<>();
  private @Nullable LocationProvider position;

  @Override
  public void setLocationProvider(LocationProvider position) {
    this.position = position;
  }

  @Override
  public void emitClass(@Nullable String className) {
    start(className, null);
  }

  @Override
  public void emitMethod(@Nullable MethodDescriptor method) {
    start(current().className(), method);
  }

  @Override
  public void enterLocation() {
    inlinedInto.push(current());
  }

  @Override
  public void exitLocation() {
    Range outer = inlinedInto.poll();
    if (outer != null) {
      start(outer.className(), outer.method());
    }
  }

  private Range current() {
    return ranges.get(ranges.size() - 1);
  }

  private void start(@Nullable String className, @Nullable MethodDescriptor method) {
    ranges.add(new Range(position == null ? 0 : position.getOffset(), className, method));
  }
}
