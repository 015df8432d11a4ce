package dev.samovar.schemas.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import dev.samovar.schemas.pass.ClassNames;

/** The hand-written classes that generated code uses. */
final class Core {
  static final ClassName CHROME_OBJECT = ClassName.get(ClassNames.ROOT, "ChromeObject");
  static final ClassName CHROME_VALUE = ClassName.get(ClassNames.ROOT, "ChromeValue");
  static final ClassName CHROME_EXCEPTION = ClassName.get(ClassNames.ROOT, "ChromeException");
  static final ClassName EVENT = ClassName.get(ClassNames.ROOT, "Event");
  static final ClassName JS_VALUE = ClassName.get(ClassNames.ROOT, "JsValue");
  static final ClassName PENDING = ClassName.get(ClassNames.ROOT, "Pending");
  static final ClassName PROMISE = ClassName.get(ClassNames.ROOT, "Promise");
  static final ClassName SUBSCRIPTION = ClassName.get(ClassNames.ROOT, "Subscription");
  static final ClassName SYNCHRONOUS = ClassName.get(ClassNames.ROOT, "SynchronousListener");
  static final ClassName CALLBACKS = ClassName.get(ClassNames.ROOT + ".internal", "Callbacks");
  static final ClassName JS = ClassName.get(ClassNames.ROOT + ".internal", "Js");
  static final ClassName MEMBER = ClassName.get(ClassNames.ROOT + ".internal", "Member");
  static final ClassName READER = ClassName.get(ClassNames.ROOT + ".internal", "Reader");
  static final ClassName CHROME_API = ClassName.get(ClassNames.ROOT + ".meta", "ChromeApi");
  static final ClassName CONTEXT = ClassName.get(ClassNames.ROOT + ".meta", "Context");
  static final ClassName JS_OBJECT = ClassName.get("org.teavm.jso", "JSObject");
  static final AnnotationSpec NULLABLE =
      AnnotationSpec.builder(ClassName.get("org.jspecify.annotations", "Nullable")).build();

  private Core() {}
}
