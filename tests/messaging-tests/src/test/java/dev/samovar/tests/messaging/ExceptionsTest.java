package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.messaging.Caller;
import dev.samovar.messaging.Sender;
import dev.samovar.messaging.Service;
import dev.samovar.testkit.InMemoryExtension;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shapes that a declared exception may have. The test's own code stands for the worker. */
@InMemoryExtension
@SuppressWarnings("serial")
class ExceptionsTest {
  abstract static sealed class Refused extends Exception {
    Refused(String message, Throwable cause) {
      super(message, cause);
    }
  }

  static final class Full extends Refused {
    final int limit;

    Full() {
      this(0, null);
    }

    Full(int limit, Throwable cause) {
      super("At most " + limit, cause);
      this.limit = limit;
    }
  }

  static final class Shut extends Refused {
    private final boolean forGood;

    Shut(String message, boolean forGood) {
      super(message, null);
      this.forGood = forGood;
    }

    boolean isForGood() {
      return forGood;
    }
  }

  @Service
  interface Door {
    void knock() throws Refused, IOException, FileNotFoundException;

    default void knockTwice() throws Exception {
      knock();
      knock();
    }
  }

  private final Door door = ExceptionsTest_DoorRpc.inWorker();

  @Test
  void aSealedExceptionArrivesAsItsSubclassWithoutItsCause() {
    ExceptionsTest_DoorRpc.serve(
        () -> {
          throw new Full(3, new IllegalStateException("private"));
        });
    assertThatThrownBy(door::knock).isInstanceOf(Full.class).hasMessage("At most 3").hasNoCause();
    ExceptionsTest_DoorRpc.serve(
        () -> {
          throw new Shut(null, true);
        });
    assertThatThrownBy(door::knock)
        .isInstanceOfSatisfying(Shut.class, shut -> assertThat(shut.isForGood()).isTrue());
  }

  @Test
  void anExceptionArrivesAsTheNearestTypeThatIsDeclared() {
    ExceptionsTest_DoorRpc.serve(
        () -> {
          throw new FileNotFoundException("key");
        });
    assertThatThrownBy(door::knock).isInstanceOf(FileNotFoundException.class).hasMessage("key");
    ExceptionsTest_DoorRpc.serve(
        () -> {
          throw new EOFException("end");
        });
    assertThatThrownBy(door::knock).isExactlyInstanceOf(IOException.class).hasMessage("end");
  }

  @Test
  void aDefaultMethodRunsInTheCaller() throws Exception {
    List<Caller> callers = new ArrayList<>();
    ExceptionsTest_DoorRpc.serve(() -> callers.add(Sender.current().caller()));
    door.knockTwice();
    assertThat(callers).containsExactly(Caller.EXTENSION, Caller.EXTENSION);
  }
}
