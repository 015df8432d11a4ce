package dev.samovar.messaging.internal;

import dev.samovar.codec.Violation;
import dev.samovar.codec.internal.FixedList;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.messaging.CallCancelledException;
import dev.samovar.messaging.CallRefusedException;
import dev.samovar.messaging.CallTimeoutException;
import dev.samovar.messaging.ConnectionLostException;
import dev.samovar.messaging.ExtensionReloadedException;
import dev.samovar.messaging.InvalidMessageException;
import dev.samovar.messaging.LimitExceededException;
import dev.samovar.messaging.MessagingException;
import dev.samovar.messaging.NoReceiverException;
import dev.samovar.messaging.RemoteFailureException;
import dev.samovar.messaging.UnknownMethodException;
import org.jspecify.annotations.Nullable;

/**
 * Turns errors into exceptions whose messages name the cause and the fix. Only codes travel and the
 * caller puts them in words, so a bundle that only serves has none of this text.
 */
final class Failures {
  private static final int MAX_LISTED = 10;
  private static final int MAX_QUOTED = 2000;

  private Failures() {}

  /** Returns the exception for an error of the wire format, which may be of any shape. */
  static MessagingException of(Request call, @Nullable Node error) {
    String subject = call.subject();
    if (is(error, Wire.INVALID)) {
      return invalid(subject, error);
    }
    if (is(error, Wire.REFUSED)) {
      return new CallRefusedException(
          subject + ": the method is not open to this caller. Open it with @From.");
    }
    if (is(error, Wire.TIMEOUT)) {
      return new CallTimeoutException(
          subject
              + ": no reply within "
              + Wire.digits(call.deadlineMillis())
              + " ms, so the outcome is unknown. If it needs longer, give it a @Deadline.");
    }
    if (is(error, Wire.CANCELLED)) {
      return new CallCancelledException(subject + ": cancelled.");
    }
    if (is(error, Wire.TOO_LONG) || is(error, Wire.TOO_DEEP) || is(error, Wire.TOO_MANY)) {
      return overLimit(subject, error);
    }
    if (is(error, Wire.UNKNOWN_SERVICE)) {
      return new UnknownMethodException(
          subject
              + ": that service is not served there. Call its serve in main, before any await.");
    }
    if (is(error, Wire.UNKNOWN_METHOD) || is(error, Wire.WRONG_VERSION)) {
      return new UnknownMethodException(
          subject
              + ": no such method. The two sides are from different versions; reload the page.");
    }
    return Wire.text(error, "type") == null
        ? new RemoteFailureException(subject + ": the handler failed. Its console has the cause.")
        : new RemoteFailureException(
            subject
                + ": the handler threw "
                + quote(error, "type")
                + (Wire.has(error, "message") ? ": " : "")
                + quote(error, "message"));
  }

  static MessagingException noReceiver(Request call) {
    return new NoReceiverException(
        call.subject() + ": nothing is serving there. " + call.route().advice);
  }

  static MessagingException lost(Request call) {
    return new ConnectionLostException(
        call.subject()
            + ": the connection was lost, so the outcome is unknown. A method that is"
            + " safe to repeat is retried if it is @Idempotent.");
  }

  static MessagingException reloaded(Request call) {
    return new ExtensionReloadedException(
        call.subject()
            + ": the extension was reloaded or removed. Clean up in"
            + " Messaging.onExtensionReloaded.");
  }

  static MessagingException invalid(String subject, @Nullable Node error) {
    Node listed = Wire.get(error, "violations");
    int count = Nodes.isArray(listed) ? Math.min(Nodes.length(listed), Fields.MAX_VIOLATIONS) : 0;
    Object[] violations = new Object[count];
    StringBuilder text = new StringBuilder(subject);
    for (int i = 0; i < count; i++) {
      Node entry = Nodes.at(listed, i);
      Violation violation = new Violation(quote(entry, "path"), quote(entry, "message"));
      violations[i] = violation;
      if (i <= MAX_LISTED) {
        text.append(i == 0 ? ": " : "; ")
            .append(i < MAX_LISTED ? violation.toString() : "and more");
      }
    }
    return new InvalidMessageException(text.toString(), new FixedList<>(violations));
  }

  static MessagingException overLimit(String subject, @Nullable Node error) {
    Node number = Wire.get(error, "limit");
    if (!Nodes.isInt(number)) {
      return new LimitExceededException(
          subject + ": the message is over the 64 MiB that Chrome carries. Send it in parts.");
    }
    String limit = Nodes.stringify(number, 0);
    String excess;
    if (is(error, Wire.TOO_LONG)) {
      excess = " characters in one message. Send less, or raise Messaging.setMaxMessageLength";
    } else if (is(error, Wire.TOO_DEEP)) {
      excess = " levels of nesting. Flatten the value, or raise Messaging.setMaxNesting";
    } else {
      excess = " calls in flight. Await some first, or raise Messaging.setMaxCallsInFlight";
    }
    return new LimitExceededException(
        subject + ": more than " + limit + excess + " where it is received.");
  }

  private static boolean is(@Nullable Node error, String code) {
    return Wire.is(error, "code", code);
  }

  /** The limit on length does not apply to errors, so text that is taken from one is cut short. */
  private static String quote(@Nullable Node object, String key) {
    String text = Wire.text(object, key);
    return text == null ? "" : text.substring(0, Math.min(text.length(), MAX_QUOTED));
  }
}
