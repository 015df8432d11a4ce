package dev.samovar.entry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the class whose {@code main} is the side panel, which needs the {@code sidePanel}
 * permission. It runs in {@code sidepanel.html}: the project's own file, or a generated one where
 * there is none.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface SidePanel {}
