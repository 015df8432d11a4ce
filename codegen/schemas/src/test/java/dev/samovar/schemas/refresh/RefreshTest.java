package dev.samovar.schemas.refresh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What a refresh makes of a browser and of declarations. */
class RefreshTest {
  private Inputs inputs;

  @BeforeEach
  void prepare(@TempDir Path folder) throws IOException {
    inputs = new Inputs(folder);
  }

  @Test
  void theBrowserGivesShapesAndTheDeclarationsGiveFacts() throws IOException {
    inputs.embed(
        """
        {'namespace':'tea','functions':[
          {'name':'secret','type':'function','parameters':[]},
          {'name':'pour','type':'function','deprecated':'Prose','parameters':[
            {'name':'details','type':'object','properties':{
              'cups':{'type':'integer','minimum':1,'description':'Prose'},'hidden':{'type':'string'}}}]}]}
        """,
        "{'namespace':'teaPrivate'}");
    inputs.declare(
        """
        /**
         * Pours tea.
         *
         * @since Chrome 120
         * @chrome-permission tea
         * @chrome-platform chromeos
         * @chrome-disallow-service-workers
         */
        export function pour(details: {/** How many. */ cups: number}): void;
        """);
    assertTea(
        """
        'functions': [{
          'name': 'pour', 'type': 'function', 'since': 120, 'permissions': ['tea'], 'deprecated': true,
          'platforms': ['chromeos'], 'contexts': ['PAGE', 'DEVTOOLS'],
          'parameters': [{'name': 'details', 'type': 'object', 'properties': {'cups': {'type': 'integer', 'minimum': 1}}}]
        }]""");
    assertThat(inputs.schemas.toFile().list()).containsExactly("tea.json");
  }

  @Test
  void overloadsFoldIntoOneFunctionWhereTheBrowserLacksTheNamespace() throws IOException {
    inputs.declare(
        """
        /** @chrome-returns-extra since Chrome 96 */
        export function _import(pot: string, cups: number[]): Promise<boolean | undefined>;
        export function _import(cups: number[]): Promise<boolean | undefined>;
        export function _import(pot: string, cups: number[], callback?: (done?: boolean) => void): void;
        export {_import as import};
        """);
    assertTea(
        """
        'functions': [{
          'name': 'import', 'type': 'function',
          'parameters': [
            {'name': 'pot', 'type': 'string', 'optional': true},
            {'name': 'cups', 'type': 'array', 'items': {'type': 'number'}}],
          'returns_async': {'name': 'callback', 'optional': true, 'promisesSince': 96,
            'parameters': [{'name': 'done', 'type': 'boolean', 'optional': true}]}
        }]""");
  }

  @Test
  void typesConstantsAndEventsAreReadAndSorted() throws IOException {
    inputs.declare(
        """
        export type Blend = "green" | "black";
        export interface Anything { [name: string]: Blob | [number, number] }
        export const MAX_CUPS: 8;
        export const onPoured: events.Event<(blend: Blend) => void>;
        """);
    assertTea(
        """
        'types': [
          {'id': 'Anything', 'type': 'object', 'additionalProperties': {'choices': [
            {'type': 'object', 'isInstanceOf': 'Blob', 'additionalProperties': {'type': 'any'}},
            {'type': 'array', 'minItems': 2, 'maxItems': 2, 'items': {'type': 'number'}}]}},
          {'id': 'Blend', 'type': 'string', 'enum': [{'name': 'green'}, {'name': 'black'}]}],
        'properties': {'MAX_CUPS': {'type': 'integer', 'value': 8}},
        'events': [{'name': 'onPoured', 'type': 'function', 'parameters': [{'name': 'blend', '$ref': 'tea.Blend'}]}]""");
  }

  @Test
  void aCorrectionPatchesEveryPlaceThatItMatches() throws IOException {
    inputs.declare("export interface Pot { width: number; height?: number }");
    inputs.correct("tea.Pot.*", "{'type': 'integer', 'optional': null}");
    assertTea(
        """
        'types': [{'id': 'Pot', 'type': 'object', 'properties': {'width': {'type': 'integer'}, 'height': {'type': 'integer'}}}]""");
  }

  @Test
  void theReportSaysWhatWasAddedRemovedAndChanged() throws IOException {
    inputs.declare(
        "export function pour(cups: number): void; export function spill(cups: number): void;");
    assertThat(inputs.refresh().out())
        .containsExactly("added    tea", "Namespaces: 1, functions: 2, events: 0, changes: 1");
    assertThat(inputs.refresh().out())
        .containsExactly("Namespaces: 1, functions: 2, events: 0, changes: 0");

    Path stale =
        Files.writeString(inputs.schemas.resolve("jam.json"), "[{\"namespace\": \"jam\"}]");
    inputs.declare(
        "export function pour(cups?: string): void; export function stir(turns: number): void;");
    assertThat(inputs.refresh().out())
        .containsExactly(
            "added    tea.stir",
            "removed  jam",
            "removed  tea.spill",
            "changed  tea.pour.cups: optional none -> true",
            "changed  tea.pour.cups: type \"number\" -> \"string\"",
            "Namespaces: 1, functions: 2, events: 0, changes: 5");
    assertThat(stale).doesNotExist();
  }

  @Test
  void aLauncherScriptLeadsToItsBinary() throws IOException {
    Files.move(inputs.browser, inputs.browser.resolveSibling("chrome"));
    Files.writeString(inputs.browser, "#!/bin/sh\n");
    assertTea("'functions': [{'name': 'pour', 'type': 'function', 'parameters': []}]");
  }

  @Test
  void theCommittedSchemasAreFactsOnly() {
    Map<String, ? extends JsonNode> committed =
        new SchemaFolder(Path.of("../../chrome-bindings/src/main/schemas")).read();
    assertThat(committed)
        .containsKey("tabs")
        .allSatisfy(
            (name, namespace) -> {
              assertThat(MetaSchema.validateStrictly(name, namespace)).isEmpty();
              assertThat(namespace.findValues("deprecated")).noneMatch(JsonNode::isString);
            });
  }

  private void assertTea(String members) {
    assertThat(inputs.refresh().err()).isEmpty();
    assertThat((Object) Nodes.readJson(inputs.schemas.resolve("tea.json")))
        .isEqualTo(
            Nodes.MAPPER.readTree(("[{'namespace': 'tea', " + members + "}]").replace('\'', '"')));
  }
}
