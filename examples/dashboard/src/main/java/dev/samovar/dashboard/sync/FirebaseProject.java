package dev.samovar.dashboard.sync;

import dev.samovar.codec.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's own Firebase project.
 *
 * @param authEmulator the origin of an Auth emulator on this machine, or null for Google's service
 * @param firestoreEmulator the same for Firestore
 */
@Json
record FirebaseProject(
    String id, String apiKey, @Nullable String authEmulator, @Nullable String firestoreEmulator) {
  private static final String ACCOUNTS = "identitytoolkit.googleapis.com";
  private static final String TOKENS = "securetoken.googleapis.com";
  private static final String FIRESTORE = "https://firestore.googleapis.com";

  String accountsUrl(String method) {
    return auth(ACCOUNTS) + "/v1/accounts:" + method + "?key=" + Http.encode(apiKey);
  }

  String tokenUrl() {
    return auth(TOKENS) + "/v1/token?key=" + Http.encode(apiKey);
  }

  /** What the names of all its documents start with. */
  String documents() {
    return "projects/" + id + "/databases/(default)/documents";
  }

  String firestoreUrl(String afterDocuments) {
    return firestore() + "/v1/" + documents() + afterDocuments;
  }

  /** The host permissions that it needs. */
  List<String> origins() {
    return authEmulator == null
        ? List.of(auth(ACCOUNTS) + "/*", auth(TOKENS) + "/*", firestore() + "/*")
        : List.of(authEmulator + "/*", firestore() + "/*");
  }

  private String auth(String host) {
    return authEmulator == null ? "https://" + host : authEmulator + "/" + host;
  }

  private String firestore() {
    return firestoreEmulator == null ? FIRESTORE : firestoreEmulator;
  }
}
