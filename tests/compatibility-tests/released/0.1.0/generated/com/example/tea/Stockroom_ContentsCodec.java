package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Adapters;
import dev.samovar.codec.internal.Containers;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.RawCodec;
import dev.samovar.codec.internal.RecordCodec;
import dev.samovar.codec.internal.Scalars;
import dev.samovar.codec.internal.SchemaTemplate;
import dev.samovar.codec.internal.Trail;
import java.util.Map;
import java.util.Optional;

/**
 * The codec of {@link Stockroom.Contents}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"type\":\"object\",\"properties\":{\"visits\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647},\"tea\":{\"anyOf\":[{\"samovar:type\":\"com.example.tea.Tea\",\"samovar:arguments\":[]},{\"type\":\"null\"}]},\"id\":{\"type\":\"string\"},\"marked\":{},\"looks\":{\"type\":\"object\",\"additionalProperties\":{\"samovar:type\":\"com.example.tea.Stockroom.Look\",\"samovar:arguments\":[]}},\"essay\":{\"type\":\"string\"},\"motto\":{\"type\":\"string\"},\"token\":{\"type\":\"string\"},\"stale\":{\"type\":\"string\"},\"archived\":{\"samovar:type\":\"com.example.tea.Stockroom.Look\",\"samovar:arguments\":[]},\"cups\":{\"type\":\"object\",\"additionalProperties\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647}},\"recent\":{\"type\":\"object\",\"additionalProperties\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647}},\"damaged\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647},\"backup\":{\"anyOf\":[{},{\"type\":\"null\"}]}},\"required\":[\"visits\",\"id\",\"marked\",\"looks\",\"essay\",\"motto\",\"token\",\"stale\",\"archived\",\"cups\",\"recent\",\"damaged\"]}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class Stockroom_ContentsCodec extends RecordCodec<Stockroom.Contents> {
  /**
   * The codec.
   */
  public static final Codec<Stockroom.Contents> INSTANCE = new Stockroom_ContentsCodec();

  private final NodeCodec<Integer> visits;

  private final NodeCodec<Optional<Tea>> tea;

  private final NodeCodec<String> id;

  private final NodeCodec<JsonValue> marked;

  private final NodeCodec<Map<String, Stockroom.Look>> looks;

  private final NodeCodec<String> essay;

  private final NodeCodec<String> motto;

  private final NodeCodec<String> token;

  private final NodeCodec<String> stale;

  private final NodeCodec<Stockroom.Look> archived;

  private final NodeCodec<Map<String, Integer>> cups;

  private final NodeCodec<Map<String, Integer>> recent;

  private final NodeCodec<Integer> damaged;

  private final NodeCodec<Optional<JsonValue>> backup;

  private Stockroom_ContentsCodec() {
    this.visits = Scalars.ints();
    this.tea = Adapters.optional((NodeCodec<Tea>) TeaCodec.INSTANCE);
    this.id = Scalars.strings();
    this.marked = new RawCodec();
    this.looks =
        Containers.map(Scalars.strings(), (NodeCodec<Stockroom.Look>) Stockroom_LookCodec.INSTANCE);
    this.essay = Scalars.strings();
    this.motto = Scalars.strings();
    this.token = Scalars.strings();
    this.stale = Scalars.strings();
    this.archived = (NodeCodec<Stockroom.Look>) Stockroom_LookCodec.INSTANCE;
    this.cups = Containers.map(Scalars.strings(), Scalars.ints());
    this.recent = Containers.map(Scalars.strings(), Scalars.ints());
    this.damaged = Scalars.ints();
    this.backup = Adapters.optional(new RawCodec());
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Contents\",\"type\":\"object\",\"properties\":{\"visits\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647},\"tea\":{\"anyOf\":[{\"$ref\":\"#/$defs/Tea\"},{\"type\":\"null\"}]},\"id\":{\"type\":\"string\"},\"marked\":{},\"looks\":{\"type\":\"object\",\"additionalProperties\":{\"$ref\":\"#/$defs/Look\"}},\"essay\":{\"type\":\"string\"},\"motto\":{\"type\":\"string\"},\"token\":{\"type\":\"string\"},\"stale\":{\"type\":\"string\"},\"archived\":{\"$ref\":\"#/$defs/Look\"},\"cups\":{\"type\":\"object\",\"additionalProperties\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647}},\"recent\":{\"type\":\"object\",\"additionalProperties\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647}},\"damaged\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647},\"backup\":{\"anyOf\":[{},{\"type\":\"null\"}]}},\"required\":[\"visits\",\"id\",\"marked\",\"looks\",\"essay\",\"motto\",\"token\",\"stale\",\"archived\",\"cups\",\"recent\",\"damaged\"],\"$defs\":{\"Tea\":{\"type\":\"object\",\"description\":\"A tea on sale.\",\"properties\":{\"name\":{\"type\":\"string\",\"pattern\":\"\\\\S\",\"minLength\":2,\"maxLength\":20},\"origin\":{\"$ref\":\"#/$defs/Origin\"},\"numbers\":{\"$ref\":\"#/$defs/Numbers\"},\"picked\":{\"type\":\"string\",\"format\":\"date-time\",\"pattern\":\"^(?:\\\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:\\\\d\\\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T(?:[01]\\\\d|2[0-3]):[0-5]\\\\d:[0-5]\\\\d(?:\\\\.\\\\d{1,9})?(?:Z|[+-](?:[01]\\\\d|2[0-3]):[0-5]\\\\d)$\"},\"steep\":{\"type\":\"string\",\"pattern\":\"^-?P(?:\\\\d{1,12}D|(?:\\\\d{1,12}D)?T(?=\\\\d)(?:\\\\d{1,15}H)?(?:\\\\d{1,15}M)?(?:\\\\d{1,15}(?:\\\\.\\\\d{1,9})?S)?)$\"},\"id\":{\"type\":\"string\",\"format\":\"uuid\",\"pattern\":\"^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$\"},\"seal\":{\"type\":\"string\",\"contentEncoding\":\"base64\",\"pattern\":\"^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$\",\"allOf\":[{\"pattern\":\"^[^=]{0,6}=*$\"}]},\"extra\":{},\"tags\":{\"type\":\"array\",\"items\":{\"type\":\"string\",\"maxLength\":8},\"minItems\":1},\"blend\":{\"type\":\"array\",\"items\":{\"type\":\"string\",\"enum\":[\"GREEN\",\"black\"]},\"uniqueItems\":true},\"stock\":{\"type\":\"object\",\"propertyNames\":{\"type\":\"string\",\"enum\":[\"LEAF\",\"DUST\"]},\"additionalProperties\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647},\"maxProperties\":2},\"note\":{\"type\":[\"string\",\"null\"]},\"pairsWith\":{\"anyOf\":[{\"$ref\":\"#/$defs/Tea\"},{\"type\":\"null\"}]},\"colour\":{\"type\":\"string\"},\"slogan\":{},\"recipe\":{\"$ref\":\"#/$defs/Step\"},\"box\":{\"$ref\":\"#/$defs/Box\"},\"score\":{\"$ref\":\"#/$defs/Outcome\"}},\"required\":[\"name\",\"origin\",\"numbers\",\"picked\",\"steep\",\"id\",\"seal\",\"extra\",\"tags\",\"blend\",\"stock\",\"colour\",\"slogan\",\"recipe\",\"box\",\"score\"]},\"Origin\":{\"type\":\"object\",\"properties\":{\"country\":{\"type\":\"string\",\"pattern\":\"^(?:[A-Z]{2})$\"},\"site\":{\"type\":\"string\",\"pattern\":\"^(?=[^\\\\s\\\\x00-\\\\x1f\\\\x7f]*$)(?:(?:[hH][tT][tT][pP]|[hH][tT][tT][pP][sS])://(?:[^/?#\\\\\\\\]*@)?(?:\\\\[[\\\\dA-Fa-f:.]+\\\\]|[^/?#\\\\\\\\@:\\\\[\\\\]<>^|]+)(?::\\\\d{0,5})?(?:[/?#]|$))\"},\"seller\":{\"type\":[\"string\",\"null\"],\"pattern\":\"^[\\\\w.!#$%&'*+/=?^`{|}~-]+@[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?(?:\\\\.[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?)*$\"},\"constructor\":{\"type\":\"string\",\"default\":\"unknown\"},\"€ per kg\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647,\"default\":25}},\"required\":[\"country\",\"site\"],\"additionalProperties\":false},\"Numbers\":{\"type\":\"object\",\"properties\":{\"fresh\":{\"type\":\"boolean\",\"const\":true},\"year\":{\"type\":\"integer\",\"minimum\":-128,\"maximum\":127},\"altitude\":{\"type\":\"integer\",\"minimum\":-32768,\"maximum\":32767},\"celsius\":{\"type\":\"integer\",\"minimum\":1,\"maximum\":100},\"leaves\":{\"type\":\"integer\",\"minimum\":-9007199254740991,\"maximum\":9007199254740991},\"grams\":{\"type\":\"number\",\"minimum\":-3.4028235e+38,\"maximum\":3.4028235e+38},\"litres\":{\"type\":\"number\",\"exclusiveMinimum\":0,\"exclusiveMaximum\":1},\"size\":{\"type\":\"string\",\"pattern\":\"^[\\\\x00-￿]$\"}},\"required\":[\"fresh\",\"year\",\"altitude\",\"celsius\",\"leaves\",\"grams\",\"litres\",\"size\"]},\"Step\":{\"anyOf\":[{\"type\":\"object\",\"properties\":{\"do\":{\"type\":\"string\",\"const\":\"pour\"},\"millilitres\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647,\"exclusiveMinimum\":0}},\"required\":[\"do\",\"millilitres\"]},{\"type\":\"object\",\"properties\":{\"do\":{\"type\":\"string\",\"const\":\"Rest\"}},\"required\":[\"do\"]},{\"type\":\"object\",\"properties\":{\"do\":{\"type\":\"string\",\"const\":\"Sequence\"},\"steps\":{\"type\":\"array\",\"items\":{\"$ref\":\"#/$defs/Step\"}}},\"required\":[\"do\",\"steps\"]}]},\"Box\":{\"type\":\"object\",\"properties\":{\"content\":{\"type\":\"string\"},\"spares\":{\"type\":\"array\",\"items\":{\"type\":\"string\"}}},\"required\":[\"content\",\"spares\"]},\"Outcome\":{\"anyOf\":[{\"type\":\"object\",\"properties\":{\"type\":{\"type\":\"string\",\"const\":\"Good\"},\"value\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647}},\"required\":[\"type\",\"value\"]},{\"type\":\"object\",\"properties\":{\"type\":{\"type\":\"string\",\"const\":\"Bad\"},\"reason\":{\"type\":\"string\"}},\"required\":[\"type\",\"reason\"]}]},\"Look\":{\"type\":\"object\",\"properties\":{\"theme\":{\"type\":\"string\"},\"zoom\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647}},\"required\":[\"theme\",\"zoom\"]}}}");
  }

  @Override
  protected Stockroom.Contents readFields(Node json, Trail trail) {
    int mark = trail.count();
    Integer visits = this.visits.read(json.field("visits"), trail);
    trail.at("visits");
    Optional<Tea> tea = this.tea.read(json.field("tea"), trail);
    trail.at("tea");
    String id = this.id.read(json.field("id"), trail);
    trail.at("id");
    JsonValue marked = this.marked.read(json.field("marked"), trail);
    trail.at("marked");
    Map<String, Stockroom.Look> looks = this.looks.read(json.field("looks"), trail);
    trail.at("looks");
    String essay = this.essay.read(json.field("essay"), trail);
    trail.at("essay");
    String motto = this.motto.read(json.field("motto"), trail);
    trail.at("motto");
    String token = this.token.read(json.field("token"), trail);
    trail.at("token");
    String stale = this.stale.read(json.field("stale"), trail);
    trail.at("stale");
    Stockroom.Look archived = this.archived.read(json.field("archived"), trail);
    trail.at("archived");
    Map<String, Integer> cups = this.cups.read(json.field("cups"), trail);
    trail.at("cups");
    Map<String, Integer> recent = this.recent.read(json.field("recent"), trail);
    trail.at("recent");
    Integer damaged = this.damaged.read(json.field("damaged"), trail);
    trail.at("damaged");
    Optional<JsonValue> backup = this.backup.read(json.field("backup"), trail);
    trail.at("backup");
    return trail.count() == mark ? new Stockroom.Contents((int) visits, tea, id, marked, looks,
        essay, motto, token, stale, archived, cups, recent, (int) damaged, backup) : null;
  }

  @Override
  protected void writeFields(Stockroom.Contents value, Node json, Trail trail) {
    json.field("visits", this.visits.writeAny(value.visits(), trail));
    trail.at("visits");
    json.field("tea", this.tea.writeAny(value.tea(), trail));
    trail.at("tea");
    json.field("id", this.id.writeAny(value.id(), trail));
    trail.at("id");
    json.field("marked", this.marked.writeAny(value.marked(), trail));
    trail.at("marked");
    json.field("looks", this.looks.writeAny(value.looks(), trail));
    trail.at("looks");
    json.field("essay", this.essay.writeAny(value.essay(), trail));
    trail.at("essay");
    json.field("motto", this.motto.writeAny(value.motto(), trail));
    trail.at("motto");
    json.field("token", this.token.writeAny(value.token(), trail));
    trail.at("token");
    json.field("stale", this.stale.writeAny(value.stale(), trail));
    trail.at("stale");
    json.field("archived", this.archived.writeAny(value.archived(), trail));
    trail.at("archived");
    json.field("cups", this.cups.writeAny(value.cups(), trail));
    trail.at("cups");
    json.field("recent", this.recent.writeAny(value.recent(), trail));
    trail.at("recent");
    json.field("damaged", this.damaged.writeAny(value.damaged(), trail));
    trail.at("damaged");
    json.field("backup", this.backup.writeAny(value.backup(), trail));
    trail.at("backup");
  }
}
