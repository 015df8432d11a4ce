package dev.samovar.schemas;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.samovar.schemas.model.SchemaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the generator says of each fault in a schema. */
class SchemaErrorsTest {
  @TempDir Path schemas;
  @TempDir Path output;

  /** The members of a namespace {@code tea}, with ' for ", and the problem. */
  static Stream<Arguments> faults() {
    return Stream.of(
        fault(
            "'properties': {'cup': {'type': 'teapot'}}",
            "tea.cup: unknown type 'teapot'. Use any, array, binary, boolean, function, integer, number, object or string"),
        fault(
            "'properties': {'cup': {}}",
            "tea.cup: has no shape. Give it a 'type', '$ref' or 'choices'"),
        fault(
            "'properties': {'cups': {'type': 'array'}}",
            "tea.cups: this array does not say what it holds. Add 'items'"),
        fault(
            "'properties': {'cup': {'choices': []}}",
            "tea.cup: 'choices' is empty. List the shapes that it may have"),
        fault(
            "'functions': [{'name': 'pour', 'parameters': [{'name': 'cup', '$ref': 'Cup'}]}]",
            "tea.pour.cup: $ref 'Cup' names no type. Correct it, or add the file that declares it"),
        fault(
            "'properties': {'cup': {'type': 'object', 'isInstanceOf': 'Mug'}}",
            "tea.cup: isInstanceOf 'Mug' is neither a type of the schemas nor a known class. Correct it, or replace it with 'type': 'any'"),
        fault(
            "'functions': [{'name': 'pour'}], 'events': [{'name': 'pour'}]",
            "tea.pour: this member is declared twice. Keep one of them"),
        fault(
            "'types': [{'id': 'Cup', 'type': 'string'}, {'id': 'Cup', 'type': 'integer'}]",
            "tea.Cup: this type is declared twice. Keep one of them"),
        fault(
            "'types': [{'id': 'Cups', 'type': 'array', 'items': {'$ref': 'Cups'}}]",
            "tea.Cups: is defined by itself. Put an object type into the cycle"),
        fault(
            "'types': [{'id': 'Job', 'type': 'function'}, {'id': 'Jobs', 'type': 'array', 'items': {'$ref': 'Job'}}]",
            "tea.Jobs: has an array or map of a function type. Write 'type': 'function' there"),
        fault(
            "'types': [{'id': 'Cold', 'type': 'string'}], 'events': [{'name': 'onCooled', 'options': {'supportsRules': true, 'conditions': ['Cold']}}]",
            "tea.onCooled.rule.Condition: tea.Cold cannot be part of a rule: it is no object"),
        fault(
            "'types': [{'id': 'Setting', 'type': 'object', 'events': [{'name': 'onSet', 'extraParameters': [{'name': 'from', 'type': 'any'}]}]}], 'properties': {'milk': {'$ref': 'Setting', 'value': ['milk', {'type': 'boolean'}]}}",
            "tea.Setting.onSet: a setting`s event cannot have filters, extra parameters or a result"),
        fault(
            "'types': [{'id': 'Cup', 'type': 'object'}], 'functions': [{'name': 'pour', 'parameters': [{'name': 'into', 'javaName': 'Cup', 'type': 'object', 'properties': {}}]}]",
            "tea.pour.into: its Java name Cup is taken by tea.Cup. Choose another with 'javaName'"),
        fault(
            "'types': [{'id': 'IntOrString', 'type': 'object'}], 'properties': {'id': {'choices': [{'type': 'integer'}, {'type': 'string'}]}}",
            "tea: the Java name IntOrString of a choice is taken. Choose another with 'javaName'"),
        fault(
            "'functions': [{'name': 'pour', 'since': 'soon'}]",
            "/0/functions/0/since: string found, integer expected"),
        fault("'functions': [{}]", "/0/functions/0: required property `name` not found"));
  }

  private static Arguments fault(String members, String problem) {
    return Arguments.of(members.replace('\'', '"'), problem.replace('\'', '"').replace('`', '\''));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsNamedWithItsFileAndPath(String members, String problem) throws IOException {
    write("tea.json", "[{\"namespace\": \"tea\", " + members + "}]");
    assertThat(problems()).containsExactly("tea.json: " + problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``                                     | is empty
      []                                     | /: must have at least 1 items but found 0
      "tea"                                  | /: string found, [array, object] expected
      [{"types": []}]                        | /0: required property 'namespace' not found
      [{"namespace": "tea"}                  | line 1, column 22: is not JSON: Unexpected end-of-input: expected close marker for Array
      {"namespace": "a", "namespace": "b"}   | line 1, column 31: is not JSON: Duplicate Object property "namespace"
      {"namespace": "a"} {"namespace": "b"}  | line 1, column 20: is not JSON: More follows the value. Put namespaces in one array
      """)
  void aMalformedFileIsNamed(String content, String problem) throws IOException {
    write("tea.json", content);
    assertThat(problems()).containsExactly("tea.json: " + problem);
  }

  @Test
  void aLegacyEncodingIsNamed() throws IOException {
    Files.writeString(schemas.resolve("tea.json"), "[\"Thé vert\"]", ISO_8859_1);
    assertThat(problems())
        .singleElement()
        .asString()
        .matches(
            "tea.json: line 1, column \\d+: is not JSON: This is not UTF-8. Save the file as UTF-8");
  }

  @Test
  void jacksonsAdviceAboutItsOwnSettingsIsLeftOut() throws IOException {
    write("tea.json", "[NaN]");
    assertThat(problems())
        .singleElement()
        .asString()
        .endsWith("is not JSON: Non-standard token 'NaN'");
  }

  @Test
  void allProblemsComeTogetherAndNothingIsWritten() throws IOException {
    write(
        "a.json",
        "{\"namespace\": \"tea\", \"properties\": {\"cup\": {}, \"pot\": {\"$ref\": \"x.Pot\"}}}");
    write("b.json", "{\"namespace\": \"tea\"}");
    write("c.json", "");
    assertThatThrownBy(this::generate)
        .hasMessage(
            """
        4 problems in the schemas:
          a.json: tea.cup: has no shape. Give it a "type", "$ref" or "choices"
          a.json: tea.pot: $ref "x.Pot" names no type. Correct it, or add the file that declares it
          b.json: tea: this namespace is also in a.json. Keep one of them
          c.json: is empty""");
    assertThat(output).isEmptyDirectory();
  }

  private void write(String name, String content) throws IOException {
    Files.writeString(schemas.resolve(name), content);
  }

  private void generate() {
    Generator.main(schemas.toString(), output.toString());
  }

  private List<String> problems() {
    SchemaException failure = assertThrows(SchemaException.class, this::generate);
    return failure.getMessage().lines().skip(1).map(String::strip).toList();
  }
}
