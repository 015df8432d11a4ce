package dev.samovar.tests.api;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Arrays;

/** Decides what users' code, written or generated, can reach. */
final class Reach {
  private Reach() {}

  static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("dev.samovar.");
  }

  static boolean isInternal(Class<?> type) {
    return isOurs(type) && type.getName().contains(".internal.");
  }

  static boolean isVisible(Class<?> type) {
    return type.isPrimitive()
        || (isExposed(type.getModifiers())
            && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()))
            && (!isInternal(type) || ClassFiles.isMarked(type)));
  }

  /** Whether a member, declared or inherited, is among those that users have through a type. */
  static boolean isVisible(Member member, Class<?> through) {
    Class<?> owner = member.getDeclaringClass();
    return isExposed(member.getModifiers())
        && (Modifier.isPublic(member.getModifiers()) || isExtendable(through))
        && (!isInternal(through) || (isOurs(owner) && ClassFiles.isMarked(member)));
  }

  /** Whether users can have subclasses of it, or implement it by hand. */
  static boolean isExtendable(Class<?> type) {
    if (type.isSealed() || type.isAnnotation() || Modifier.isFinal(type.getModifiers())) {
      return false;
    }
    if (type.isInterface()) {
      return !isInternal(type);
    }
    return Arrays.stream(type.getDeclaredConstructors())
        .anyMatch(
            constructor ->
                isExposed(constructor.getModifiers())
                    && (!isInternal(type) || ClassFiles.isMarked(constructor)));
  }

  /** Whether it is an internal interface that generated code may implement, as with a lambda. */
  static boolean isCallback(Class<?> type) {
    return isInternal(type)
        && type.isInterface()
        && !type.isAnnotation()
        && Arrays.stream(type.getDeclaredMethods())
            .anyMatch(m -> Modifier.isAbstract(m.getModifiers()) && ClassFiles.isMarked(m));
  }

  private static boolean isExposed(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
