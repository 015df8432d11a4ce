package dev.samovar.maven.internal.shrink;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A class as TeaVM describes it. It refers to other classes and to functions by the names that they
 * have in the script.
 *
 * @param javaName its full name, if the program can ask for it
 * @param parent null for {@code Object} and for interfaces
 * @param fields the code of each own field's initial value, by property
 * @param methods the function behind each virtual method, by property
 * @param exported the function behind each method that JavaScript calls, by property
 * @param details the code of the rarely needed metadata, by its key in TeaVM's runtime
 */
record JavaClass(
    String name,
    @Nullable String javaName,
    boolean isInterface,
    @Nullable String parent,
    List<String> interfaces,
    Map<String, String> fields,
    Map<String, String> methods,
    Map<String, String> exported,
    Map<String, String> details) {}
