package dev.samovar.dashboard.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.samovar.codec.JsonValue;
import dev.samovar.testkit.LocalWeb;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Firebase Auth and an AI service on loopback. Google's emulator forgets its accounts when it ends,
 * so it cannot honour the tokens in a recording. These tokens follow from the email address alone.
 */
final class ServiceDoubles {
  private static final String ACCOUNTS = "/identitytoolkit.googleapis.com/v1/accounts:";

  /** The Authorization header and body of each request to the AI service. */
  final List<String> questions = new CopyOnWriteArrayList<>();

  /** Gives the AI's answer to a request, or null to have it refused. */
  volatile Function<String, String> ai = request -> null;

  private final LocalWeb web;

  ServiceDoubles(LocalWeb web) {
    this.web = web;
    reply(ACCOUNTS + "signUp", ServiceDoubles::signIn);
    reply(ACCOUNTS + "signInWithPassword", ServiceDoubles::signIn);
    reply("/securetoken.googleapis.com/v1/token", ServiceDoubles::refresh);
    reply("/v1/chat/completions", this::complete);
  }

  String origin() {
    return web.url("127.0.0.1", "/").replaceFirst("/$", "");
  }

  static String uid(String email) {
    return email.substring(0, email.indexOf('@'));
  }

  static String idToken(String uid, String kind) {
    JsonValue claims = JsonValue.object().put("aud", AuthEmulator.PROJECT).put("sub", uid).build();
    return kind + "." + Base64.getUrlEncoder().encodeToString(claims.toString().getBytes(UTF_8));
  }

  static String answer(String label, String purpose) {
    JsonValue.Builder verdict = JsonValue.object().put("project", label).put("purpose", purpose);
    return verdict.put("rating", 4).build().toString();
  }

  private static JsonValue signIn(String authorization, String body) {
    String email = JsonValue.parse(body).get("email").asString();
    return JsonValue.object()
        .put("localId", uid(email))
        .put("email", email)
        .put("idToken", idToken(uid(email), "first"))
        .put("refreshToken", "refresh-" + uid(email))
        .put("expiresIn", "3600")
        .build();
  }

  private static JsonValue refresh(String authorization, String form) {
    String token = form.substring(form.lastIndexOf('=') + 1);
    return JsonValue.object()
        .put("id_token", idToken(token.replaceFirst("^refresh-", ""), "renewed"))
        .put("refresh_token", token)
        .put("expires_in", "3600")
        .build();
  }

  private JsonValue complete(String authorization, String body) {
    questions.add(authorization + " " + body);
    String answer = ai.apply(body);
    return answer == null
        ? null
        : JsonValue.parse(
            "{\"choices\": [{\"finish_reason\": \"stop\", \"message\": {\"content\": %s}}]}"
                .formatted(JsonValue.of(answer)));
  }

  private void reply(String path, BiFunction<String, String, JsonValue> service) {
    web.handle(
        path,
        exchange -> {
          JsonValue reply =
              service.apply(
                  exchange.getRequestHeaders().getFirst("Authorization"),
                  new String(exchange.getRequestBody().readAllBytes(), UTF_8));
          byte[] bytes = (reply == null ? "{}" : reply.toString()).getBytes(UTF_8);
          exchange.sendResponseHeaders(reply == null ? 400 : 200, bytes.length);
          exchange.getResponseBody().write(bytes);
          exchange.close();
        });
  }
}
