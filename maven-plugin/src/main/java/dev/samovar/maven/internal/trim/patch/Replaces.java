package dev.samovar.maven.internal.trim.patch;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method the body of a JDK method with its parameters, where the first may be the receiver.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
@interface Replaces {
  /** The methods, each as its class in {@code java.lang} and its name. */
  String[] value();
}
