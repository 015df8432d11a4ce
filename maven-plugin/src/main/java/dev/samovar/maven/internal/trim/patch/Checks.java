package dev.samovar.maven.internal.trim.patch;

import org.teavm.jso.JSBody;

/** The checks that Java makes and JavaScript does not. */
final class Checks {
  private Checks() {}

  static void index(int index, int length) {
    if (index < 0 || index >= length) {
      throw new ArrayIndexOutOfBoundsException(
          "Index " + index + " out of bounds for length " + length);
    }
  }

  static void divisor(int divisor) {
    if (divisor == 0) {
      throw new ArithmeticException("/ by zero");
    }
  }

  static void divisor(long divisor) {
    divisor(divisor == 0 ? 0 : 1);
  }

  static RuntimeException wrap(String jsError) {
    return isUseOfNull(jsError) ? new NullPointerException(jsError) : new RuntimeException(jsError);
  }

  @JSBody(
      params = "text",
      script = "return /TypeError: Cannot \\w+ properties of null/.test(text);")
  private static native boolean isUseOfNull(String text);
}
