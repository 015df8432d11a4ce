package dev.samovar.tests.codec;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.regex.JoniRegularExpressionFactory;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.codec.Violation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.exc.JsonNodeException;

/** An independent validator, given the emitted schema, is the judge of the generated code. */
class SchemaAgreementTest {
  private static final int DOCUMENTS_PER_TYPE = 2_000;

  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_2020_12,
          registry ->
              registry.schemaRegistryConfig(
                  SchemaRegistryConfig.builder()
                      .regularExpressionFactory(JoniRegularExpressionFactory.getInstance())
                      .build()));

  @ParameterizedTest
  @FieldSource("dev.samovar.tests.codec.Values#TYPES")
  void bothAcceptTheSameDocuments(String type) {
    Schema schema = REGISTRY.getSchema(emitted(type), InputFormat.JSON);
    int valid = 0;
    for (int seed = 0; seed < DOCUMENTS_PER_TYPE; seed++) {
      String document = new Documents(seed).of(type).toString();
      List<?> ours = violations(type, document);
      List<?> theirs = judge(schema, document);
      assertThat(ours.isEmpty())
          .as("seed %d: %s%nours: %s%nnetworknt: %s", seed, document, ours, theirs)
          .isEqualTo(theirs.isEmpty());
      valid += ours.isEmpty() ? 1 : 0;
    }
    assertThat(valid)
        .as("valid documents")
        .isBetween(DOCUMENTS_PER_TYPE / 5, DOCUMENTS_PER_TYPE * 4 / 5);
  }

  @Test
  void theSchemaHasTheConstraintsOfInterfaces() {
    Schema schema = REGISTRY.getSchema(emitted("Member"), InputFormat.JSON);
    for (int seed = 0; seed < DOCUMENTS_PER_TYPE; seed++) {
      JsonValue json = Candidates.json(new Candidates(seed).member());
      String absent = seed % 2 == 0 ? "" : json.keys().get(seed % json.size());
      String document = json.toBuilder().remove(absent).build().toString();
      assertThat(violations("Member", document).isEmpty())
          .as(document)
          .isEqualTo(judge(schema, document).isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Page",
        "Plain",
        "Form",
        "Settings",
        "Shape",
        "Drawing",
        "Tree",
        "Result",
        "Range",
        "Member"
      })
  void theResourceIsAValidSchemaAndIsWhatTheCodecReturns(String type) throws Exception {
    Schema meta =
        REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));
    assertThat(meta.validate(emitted(type), InputFormat.JSON)).isEmpty();

    Class<?> codec = Class.forName(Page.class.getPackageName() + "." + type + "Codec");
    assertThat(codec.getMethod("schema").invoke(null)).isEqualTo(JsonValue.parse(emitted(type)));
  }

  private static List<?> judge(Schema schema, String document) {
    try {
      return schema.validate(document, InputFormat.JSON);
    } catch (JsonNodeException e) {
      // networknt throws where an integer's bounds meet a number past 2^63, which is out of them.
      assertThat(e).hasMessageContaining("not in 64-bit `long` range");
      return List.of(e.getMessage());
    }
  }

  private static String emitted(String type) {
    return Example.resource(
        "META-INF/samovar/schemas/" + Page.class.getPackageName() + "." + type + ".schema.json");
  }

  private static List<Violation> violations(String type, String document) {
    try {
      Verdicts.codec(type).parse(document);
      return List.of();
    } catch (ValidationException e) {
      return e.violations();
    }
  }
}
