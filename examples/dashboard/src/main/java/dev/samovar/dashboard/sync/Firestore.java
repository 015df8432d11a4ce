package dev.samovar.dashboard.sync;

import static dev.samovar.dashboard.sync.Document.single;

import dev.samovar.chrome.Async;
import dev.samovar.codec.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** One account's documents, {@code users/UID/library/KEY}, over Firestore's REST API. */
final class Firestore {
  static final int PAGE = 200;

  private static final String COLLECTION = "library";
  private static final String CONFLICTS = " FAILED_PRECONDITION ALREADY_EXISTS NOT_FOUND ABORTED ";
  private static final int RETRIES = 2;

  private final Http http;
  private final FirebaseProject firebase;
  private final Account account;
  private final Tokens tokens;

  Firestore(Http http, FirebaseProject firebase, Account account) {
    this.http = http;
    this.firebase = firebase;
    this.account = account;
    this.tokens = new Tokens(http, firebase, account);
  }

  /** Documents in the order of their writing, and the server's time of reading them. */
  record Listing(List<Document> documents, String readTime) {}

  /** Up to {@link #PAGE} documents from the cursor on. Fewer mean that there are no more. */
  Listing list(Cursor cursor) throws SyncException {
    String after = cursor.after();
    JsonValue time = single("timestampValue", cursor.time());
    // Documents of one commit share a time, so the name tells where a page ended among them.
    JsonValue values =
        after == null
            ? JsonValue.array(time)
            : JsonValue.array(time, single("referenceValue", nameOf(after)));
    JsonValue query =
        JsonValue.object()
            .put("from", JsonValue.array(single("collectionId", COLLECTION)))
            .put("orderBy", JsonValue.array(ascending(Document.SYNCED_AT), ascending("__name__")))
            .put(
                "startAt",
                JsonValue.object().put("values", values).put("before", after == null).build())
            .put("limit", PAGE)
            .build();
    String method = "/users/" + Http.encode(account.uid()) + ":runQuery";
    JsonValue results = bodyOf(call(method, "structuredQuery", query));
    List<Document> documents = new ArrayList<>();
    for (JsonValue result : results.asList()) {
      if (result.has("document")) {
        documents.add(Document.parse(result.get("document")));
      }
    }
    return new Listing(documents, results.get(0).get("readTime").asString());
  }

  /** The documents of these keys, missing ones too, in any order. */
  List<Document> get(Collection<String> keys) throws SyncException {
    List<JsonValue> names = new ArrayList<>();
    for (String key : keys) {
      names.add(JsonValue.of(nameOf(key)));
    }
    List<Document> documents = new ArrayList<>();
    for (JsonValue result :
        bodyOf(call(":batchGet", "documents", JsonValue.array(names))).asList()) {
      if (result.has("found")) {
        documents.add(Document.parse(result.get("found")));
      } else if (result.has("missing")) {
        documents.add(Document.missing(result.get("missing").asString()));
      }
    }
    return documents;
  }

  /** A write that replaces a document, provided that it is still as it was read. */
  JsonValue replacing(Document read, Copy copy) {
    String updateTime = read.updateTime();
    JsonValue.Builder document = single("name", nameOf(read.key())).toBuilder();
    JsonValue.Builder stamp = single("fieldPath", Document.SYNCED_AT).toBuilder();
    return JsonValue.object()
        .put("update", document.put("fields", Document.fieldsOf(copy)).build())
        .put(
            "updateTransforms",
            JsonValue.array(stamp.put("setToServerValue", "REQUEST_TIME").build()))
        .put(
            "currentDocument",
            updateTime == null
                ? JsonValue.object().put("exists", false).build()
                : single("updateTime", updateTime))
        .build();
  }

  /** Makes all the writes, or none and returns false if another device has written meanwhile. */
  boolean commit(List<JsonValue> writes) throws SyncException {
    Reply reply = call(":commit", "writes", JsonValue.array(writes));
    if (CONFLICTS.contains(" " + reply.errorName() + " ")) {
      return false;
    }
    return bodyOf(reply).get("writeResults").asList().size() == writes.size();
  }

  private Reply call(String method, String field, JsonValue value) throws SyncException {
    String body = JsonValue.object().put(field, value).build().toString();
    String rejected = null;
    for (int failures = 0; ; ) {
      String token = tokens.get(rejected);
      Reply reply = http.post(firebase.firestoreUrl(method), Http.JSON, body, token);
      // A token that expired long ago is said to get 403 rather than 401.
      if (rejected == null && isDenial(reply)) {
        rejected = token;
      } else if (reply.status() >= 500 && failures < RETRIES) {
        Async.sleep((int) ((1000 << failures++) * (0.5 + Math.random())));
      } else {
        return reply;
      }
    }
  }

  private static JsonValue bodyOf(Reply reply) throws SyncException {
    if (reply.status() == 200) {
      return reply.body();
    }
    Problem other = reply.status() == 404 ? Problem.NO_DATABASE : Problem.UNEXPECTED;
    throw reply.failure(isDenial(reply) ? Problem.DENIED : other);
  }

  private static boolean isDenial(Reply reply) {
    return reply.status() == 401 || reply.status() == 403;
  }

  private static JsonValue ascending(String field) {
    return JsonValue.object()
        .put("field", single("fieldPath", field))
        .put("direction", "ASCENDING")
        .build();
  }

  private String nameOf(String key) {
    return firebase.documents() + "/users/" + account.uid() + "/" + COLLECTION + "/" + key;
  }
}
