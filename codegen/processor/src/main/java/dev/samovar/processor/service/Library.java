package dev.samovar.processor.service;

import com.palantir.javapoet.ClassName;

/** The classes of samovar-messaging, by name, so that the processor's path need not hold them. */
final class Library {
  private static final String API = "dev.samovar.messaging";
  private static final String INTERNAL = API + ".internal";

  static final ClassName SERVICE = ClassName.get(API, "Service");
  static final ClassName FROM = ClassName.get(API, "From");
  static final ClassName DEADLINE = ClassName.get(API, "Deadline");
  static final ClassName IDEMPOTENT = ClassName.get(API, "Idempotent");
  static final ClassName PROGRESS = ClassName.get(API, "Progress");
  static final ClassName CANCELLATION = ClassName.get(API, "Cancellation");
  static final ClassName MESSAGING_EXCEPTION = ClassName.get(API, "MessagingException");

  static final ClassName DISPATCHER = ClassName.get(INTERNAL, "Dispatcher");
  static final ClassName FIELDS = ClassName.get(INTERNAL, "Fields");
  static final ClassName INCOMING = ClassName.get(INTERNAL, "Incoming");
  static final ClassName OUTSIDE = ClassName.get(INTERNAL, "Outside");
  static final ClassName REQUEST = ClassName.get(INTERNAL, "Request");
  static final ClassName ROUTE = ClassName.get(INTERNAL, "Route");

  static final ClassName PROMISE = ClassName.get("dev.samovar.chrome", "Promise");
  static final ClassName SUBSCRIPTION = ClassName.get("dev.samovar.chrome", "Subscription");

  private Library() {}
}
