package dev.samovar.tests.messaging;

import static dev.samovar.tests.messaging.Messages.json;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.samovar.codec.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Damages a valid call of {@code Probe.save} at random. Some damage leaves a call that is still
 * valid, so an independent JSON Schema validator judges each.
 */
final class Damage {
  private static final JsonValue VALID =
      json(
          """
          {'samovar':1,'id':1,'service':'Probe','method':'save',
           'args':{'note':{'title':'tea','tags':['hot','black'],'body':'strong'},'copies':2}}""");
  private static final List<JsonValue> JUNK =
      json("""
              [null, true, 0, -1, 3, 10, 1.5, 4294967297, '', ' ', '1', 'toString', '__proto__',
               'twenty-one characters', [], [[]], [null], ['a'], {}, {'length':1}, {'__proto__':{'title':'x'}}]""")
          .asList();
  private static final Schema SCHEMA = schemaOf("save");

  private Damage() {}

  static Schema schemaOf(String method) {
    String path = "/META-INF/samovar/schemas/" + Probe.class.getName() + "." + method;
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Probe.class.getResourceAsStream(path + ".schema.json"));
  }

  static JsonValue message(int seed) {
    Random random = new Random(seed * 7919L);
    JsonValue message = VALID;
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      message = damage(message, random, 20);
    }
    return message;
  }

  /** Returns whether the call's own fields are whole, and its arguments fit the schema. */
  static boolean isStillValid(JsonValue message, boolean onPort) {
    JsonValue id = message.get("id");
    boolean idFits = id.isNumber() ? id.asDouble() == (int) id.asDouble() : id.isNull() && !onPort;
    return idFits
        && Stream.of("samovar", "service", "method")
            .allMatch(key -> message.get(key).equals(VALID.get(key)))
        && message.has("args")
        && SCHEMA.validate(message.toString(), InputFormat.JSON).isEmpty();
  }

  /** Replaces the whole value with junk once in so many times, and else damages one member. */
  private static JsonValue damage(JsonValue value, Random random, int oneIn) {
    boolean container = (value.isObject() || value.isArray()) && value.size() > 0;
    if (!container || random.nextInt(oneIn) == 0) {
      return JUNK.get(random.nextInt(JUNK.size()));
    }
    int index = random.nextInt(value.size());
    if (value.isArray()) {
      List<JsonValue> elements = new ArrayList<>(value.asList());
      elements.set(index, damage(elements.get(index), random, 5));
      return JsonValue.array(elements);
    }
    String key = value.has("args") && random.nextBoolean() ? "args" : value.keys().get(index);
    return random.nextInt(8) == 0
        ? value.toBuilder().remove(key).build()
        : value.toBuilder().put(key, damage(value.get(key), random, 5)).build();
  }
}
