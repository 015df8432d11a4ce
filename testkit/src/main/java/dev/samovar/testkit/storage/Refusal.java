package dev.samovar.testkit.storage;

/** Chrome would refuse a call, with this message. */
final class Refusal extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  final String reason;

  Refusal(String reason) {
    super(reason);
    this.reason = reason;
  }
}
