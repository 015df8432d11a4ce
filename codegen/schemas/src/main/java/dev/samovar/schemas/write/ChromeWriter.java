package dev.samovar.schemas.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Info;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes {@code Chrome}, which leads to every namespace. */
final class ChromeWriter {
  private ChromeWriter() {}

  static TypeSpec.Builder write(Toolbox tools, List<Declaration> namespaces) {
    TypeSpec.Builder spec =
        TypeSpec.classBuilder("Chrome")
            .addJavadoc(
                """
                Chrome's extension APIs: {@code chrome.tabs} is {@code Chrome.tabs()}.

                <p>Getting a namespace never fails. Using one that is absent here gives a {@link $T}
                that says what it needs, and its {@code isAvailable()} tells beforehand.
                """,
                Core.CHROME_EXCEPTION)
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
            .addMethod(
                MethodSpec.methodBuilder("isAvailable")
                    .addJavadoc(
                        """
                        Returns whether this context has a namespace or a member now.

                        @param api its name under {@code chrome}, such as {@code sidePanel.close}
                        """)
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .returns(boolean.class)
                    .addParameter(String.class, "api")
                    .addStatement("return $T.exists(api)", Core.MEMBER)
                    .build());
    Identifiers names =
        Identifiers.methods(namespaces.stream().map(Declaration::id).toList(), List.of());
    for (Declaration namespace : namespaces) {
      Info info = namespace.info();
      ClassName type = tools.names.of(namespace.id());
      Docs docs = tools.docs().paragraph("Returns " + Docs.code("chrome." + info.path()) + ".");
      spec.addMethod(
          Toolbox.method(names.of(namespace.id()), info)
              .addJavadoc(docs.facts(info, true).deprecation(info).build())
              .addModifiers(Modifier.STATIC)
              .returns(type)
              .addStatement("return new $T()", type)
              .build());
    }
    return spec;
  }
}
