package dev.samovar.maven.internal.trim.patch;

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
}
