package dev.samovar.dashboard.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.firestore.v1.BatchGetDocumentsRequest;
import com.google.firestore.v1.BatchGetDocumentsResponse;
import com.google.firestore.v1.CommitRequest;
import com.google.firestore.v1.CommitResponse;
import com.google.firestore.v1.Document;
import com.google.firestore.v1.DocumentTransform.FieldTransform;
import com.google.firestore.v1.Precondition;
import com.google.firestore.v1.RunQueryRequest;
import com.google.firestore.v1.RunQueryResponse;
import com.google.firestore.v1.StructuredQuery;
import com.google.firestore.v1.Value;
import com.google.firestore.v1.Write;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.Timestamp;
import com.google.protobuf.util.JsonFormat;
import com.google.protobuf.util.Timestamps;
import dev.samovar.codec.JsonValue;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Firestore's {@code batchGet}, {@code commit} and {@code runQuery}. Google's protobuf JSON parser
 * reads every request and its printer writes every result. Access follows the shipped rules.
 */
final class FirestoreDouble {
  private static final Pattern PATH =
      Pattern.compile("/v1/(projects/([^/]+)/databases/\\(default\\)/documents[^:]*):(\\w+)");

  private final Map<String, Document> documents = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();
  private final List<String> traffic = new ArrayList<>();
  private final Set<String> expiredTokens = new HashSet<>();
  private long micros = Instant.parse("2026-02-28T23:59:00Z").toEpochMilli() * 1000;
  private long commitLagMicros;
  private int documentsRead;
  private int documentsWritten;

  /** An HTTP status and body. */
  record Answer(int status, String body) {
    static Answer error(int status, String name, String message) {
      JsonValue error =
          JsonValue.object()
              .put("code", status)
              .put("message", message)
              .put("status", name)
              .build();
      return new Answer(status, JsonValue.object().put("error", error).build().toString());
    }
  }

  synchronized Answer answer(String path, String body, String idToken) {
    traffic.add(body);
    micros += 1_237;
    try {
      Matcher call = PATH.matcher(path);
      expect(call.matches(), "unknown path " + path);
      if (idToken == null || expiredTokens.contains(idToken)) {
        return Answer.error(401, "UNAUTHENTICATED", "Missing or invalid authentication.");
      }
      JsonValue claims =
          JsonValue.parse(
              new String(Base64.getUrlDecoder().decode(idToken.split("\\.", -1)[1]), UTF_8));
      String own =
          "projects/%s/databases/(default)/documents/users/%s/library/"
              .formatted(claims.get("aud").asString(), claims.get("sub").asString());
      return switch (call.group(3)) {
        case "batchGet" ->
            batchGet(parse(body, BatchGetDocumentsRequest.newBuilder()).build(), own);
        case "commit" -> commit(parse(body, CommitRequest.newBuilder()).build(), own);
        case "runQuery" ->
            query(parse(body, RunQueryRequest.newBuilder()).setParent(call.group(1)).build(), own);
        default -> throw new IllegalArgumentException("unknown method " + path);
      };
    } catch (InvalidProtocolBufferException | IllegalArgumentException e) {
      faults.add(e.getMessage());
      return Answer.error(400, "INVALID_ARGUMENT", e.getMessage());
    }
  }

  private Answer batchGet(BatchGetDocumentsRequest request, String own)
      throws InvalidProtocolBufferException {
    List<Message> results = new ArrayList<>();
    for (String name : request.getDocumentsList()) {
      if (!isOwn(name, own)) {
        return denied();
      }
      BatchGetDocumentsResponse.Builder result =
          BatchGetDocumentsResponse.newBuilder().setReadTime(now());
      Document found = documents.get(name);
      // The order of the results is not that of the request.
      results.add(0, (found == null ? result.setMissing(name) : result.setFound(found)).build());
    }
    documentsRead += results.size();
    return stream(results);
  }

  private Answer commit(CommitRequest request, String own) throws InvalidProtocolBufferException {
    for (Write write : request.getWritesList()) {
      expect(write.hasUpdate() && !write.hasUpdateMask(), "only whole documents are written");
      expect(write.hasCurrentDocument(), "every write has a precondition");
      if (!isOwn(write.getUpdate().getName(), own)) {
        return denied();
      }
      Document stored = documents.get(write.getUpdate().getName());
      Precondition condition = write.getCurrentDocument();
      if (condition.hasUpdateTime()) {
        if (stored == null || !stored.getUpdateTime().equals(condition.getUpdateTime())) {
          return Answer.error(400, "FAILED_PRECONDITION", "The stored version does not match.");
        }
      } else if (stored != null) {
        return Answer.error(409, "ALREADY_EXISTS", "The document exists.");
      }
    }
    Value requestTime =
        Value.newBuilder()
            .setTimestampValue(Timestamps.fromMillis((micros - commitLagMicros) / 1000))
            .build();
    CommitResponse.Builder response = CommitResponse.newBuilder().setCommitTime(now());
    for (Write write : request.getWritesList()) {
      Document.Builder document = write.getUpdate().toBuilder().setUpdateTime(now());
      for (FieldTransform transform : write.getUpdateTransformsList()) {
        expect(
            transform.getSetToServerValue() == FieldTransform.ServerValue.REQUEST_TIME,
            "unknown transform");
        document.putFields(transform.getFieldPath(), requestTime);
      }
      documents.put(document.getName(), document.build());
      response.addWriteResultsBuilder().setUpdateTime(now()).addTransformResults(requestTime);
      documentsWritten++;
    }
    return new Answer(200, JsonFormat.printer().print(response));
  }

  private Answer query(RunQueryRequest request, String own) throws InvalidProtocolBufferException {
    StructuredQuery query = request.getStructuredQuery();
    expect(query.getFromCount() == 1 && !query.hasWhere() && !query.hasEndAt(), "unknown query");
    if (!own.equals(request.getParent() + "/" + query.getFrom(0).getCollectionId() + "/")) {
      return denied();
    }
    List<String> order = new ArrayList<>();
    for (StructuredQuery.Order by : query.getOrderByList()) {
      expect(by.getDirection() == StructuredQuery.Direction.ASCENDING, "unknown direction");
      order.add(by.getField().getFieldPath());
    }
    expect(order.equals(List.of("syncedAt", "__name__")), "this order needs an index: " + order);
    List<Message> results = new ArrayList<>();
    documents.values().stream()
        .filter(document -> document.getName().startsWith(own) && isAfterStart(document, query))
        .sorted(
            Comparator.comparing(FirestoreDouble::syncedAt, Timestamps.comparator())
                .thenComparing(Document::getName))
        .limit(query.getLimit().getValue())
        .forEach(
            document ->
                results.add(
                    RunQueryResponse.newBuilder()
                        .setDocument(document)
                        .setReadTime(now())
                        .build()));
    documentsRead += results.size();
    return stream(
        results.isEmpty()
            ? List.of(RunQueryResponse.newBuilder().setReadTime(now()).build())
            : results);
  }

  private static boolean isAfterStart(Document document, StructuredQuery query) {
    List<Value> start = query.getStartAt().getValuesList();
    expect(start.get(0).hasTimestampValue(), "a cursor starts with a time");
    int order = Timestamps.compare(syncedAt(document), start.get(0).getTimestampValue());
    if (order == 0 && start.size() > 1) {
      expect(start.get(1).hasReferenceValue(), "a cursor's name is a reference");
      order = document.getName().compareTo(start.get(1).getReferenceValue());
    }
    return order > 0 || (order == 0 && query.getStartAt().getBefore());
  }

  /** Requests that Google's parser or this double turned down. Every test ends with none. */
  synchronized List<String> faults() {
    return List.copyOf(faults);
  }

  /** The bodies of all requests, run together. */
  synchronized String traffic() {
    return String.join("\n", traffic);
  }

  /** The {@code record} field of each of the user's documents, by key. */
  synchronized Map<String, JsonValue> records(String uid) {
    Map<String, JsonValue> records = new TreeMap<>();
    documents.forEach(
        (name, document) -> {
          if (name.contains("/users/" + uid + "/")) {
            records.put(
                name.substring(name.lastIndexOf('/') + 1),
                JsonValue.parse(document.getFieldsOrThrow("record").getStringValue()));
          }
        });
    return records;
  }

  /** All that is stored, as text. */
  synchronized String contents() {
    return documents.values().toString();
  }

  /** All documents, in the JSON of Firestore's REST API. */
  synchronized JsonValue export() throws InvalidProtocolBufferException {
    return JsonValue.parse(stream(new ArrayList<>(documents.values())).body());
  }

  /** Takes the documents of an {@link #export}, and sets the clock past them. */
  synchronized void load(JsonValue exported) throws InvalidProtocolBufferException {
    for (JsonValue json : exported.asList()) {
      Document document = parse(json.toString(), Document.newBuilder()).build();
      documents.put(document.getName(), document);
      micros = Math.max(micros, Timestamps.toMicros(document.getUpdateTime()));
    }
  }

  /** Changes a field of the document with this key, as a person might in the console. */
  synchronized void tamper(String key, String field, Value value) {
    documents.replaceAll(
        (name, document) ->
            name.endsWith("/" + key)
                ? document.toBuilder().putFields(field, value).build()
                : document);
  }

  synchronized void expire(String idToken) {
    expiredTokens.add(idToken);
  }

  synchronized void advance(Duration time) {
    micros += time.toMillis() * 1000;
  }

  /** Makes commits land this long after their {@code REQUEST_TIME}. */
  synchronized void lagCommits(Duration lag) {
    commitLagMicros = lag.toMillis() * 1000;
  }

  synchronized int documentsRead() {
    return documentsRead;
  }

  synchronized int documentsWritten() {
    return documentsWritten;
  }

  private static boolean isOwn(String name, String own) {
    return name.startsWith(own) && name.indexOf('/', own.length()) < 0;
  }

  private static Answer denied() {
    return Answer.error(403, "PERMISSION_DENIED", "Missing or insufficient permissions.");
  }

  private static Timestamp syncedAt(Document document) {
    return document.getFieldsOrThrow("syncedAt").getTimestampValue();
  }

  private Timestamp now() {
    return Timestamps.fromMicros(micros);
  }

  private static <B extends Message.Builder> B parse(String json, B builder)
      throws InvalidProtocolBufferException {
    JsonFormat.parser().merge(json, builder);
    return builder;
  }

  private static Answer stream(List<Message> results) throws InvalidProtocolBufferException {
    List<String> printed = new ArrayList<>();
    for (Message result : results) {
      printed.add(JsonFormat.printer().print(result));
    }
    return new Answer(200, "[" + String.join(",", printed) + "]");
  }

  private static void expect(boolean met, String otherwise) {
    if (!met) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
