package dev.samovar.dashboard.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.chrome.Async;
import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.sync.FirestoreDouble.Answer;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** One device's way to the Firestore double and to a stand-in for the token service. */
final class Network implements Http {
  private static final AtomicInteger TOKENS = new AtomicInteger();

  /** The method of each request so far: token, batchGet, commit or runQuery. */
  final List<String> calls = new ArrayList<>();

  private final FirestoreDouble firestore;
  private final List<Trap> traps = new ArrayList<>();

  /** What happens to a request. {@code send} delivers it. */
  interface Fate {
    Answer befall(Supplier<Answer> send) throws SyncException;
  }

  private record Trap(String method, Fate fate) {}

  static final Fate DELIVERED = Supplier::get;

  static final Fate UNSENT =
      send -> {
        throw new SyncException(Problem.OFFLINE, "unsent");
      };

  static final Fate REPLY_LOST =
      send -> {
        Answer lost = send.get();
        throw new SyncException(Problem.OFFLINE, "lost a " + lost.status());
      };

  Network(FirestoreDouble firestore) {
    this.firestore = firestore;
  }

  static Fate answered(int status, String name, String message) {
    return send -> Answer.error(status, name, message);
  }

  /** Delivers the request once something else has happened. */
  static Fate after(Runnable meanwhile) {
    return send -> {
      meanwhile.run();
      return send.get();
    };
  }

  /** An unsigned token like the Auth emulator's. */
  static String idToken(String projectId, String uid) {
    JsonValue claims =
        JsonValue.object()
            .put("aud", projectId)
            .put("sub", uid)
            .put("n", TOKENS.incrementAndGet())
            .build();
    return "e30." + Base64.getUrlEncoder().encodeToString(claims.toString().getBytes(UTF_8)) + ".";
  }

  /** Has characters that a form must escape. */
  static String refreshToken(String projectId, String uid) {
    return projectId + "&" + uid + "&+/=" + TOKENS.incrementAndGet();
  }

  /** Decides the fates of the next requests with this method, one each. */
  void next(String method, Fate... fates) {
    for (Fate fate : fates) {
      traps.add(new Trap(method, fate));
    }
  }

  void heal() {
    traps.clear();
  }

  @Override
  public Reply post(String url, String contentType, String body, String idToken)
      throws SyncException {
    String path = URI.create(url).getPath();
    String method = path.endsWith("/token") ? "token" : path.substring(path.lastIndexOf(':') + 1);
    calls.add(method);
    Trap trap = traps.stream().filter(set -> set.method().equals(method)).findFirst().orElse(null);
    traps.remove(trap);
    Async.sleep(10);
    Answer answer =
        (trap == null ? DELIVERED : trap.fate())
            .befall(
                () ->
                    method.equals("token") ? refresh(body) : firestore.answer(path, body, idToken));
    return Reply.of(answer.status(), answer.body());
  }

  private static Answer refresh(String form) {
    String[] token = URLDecoder.decode(form.split("[&=]", -1)[3], UTF_8).split("&", -1);
    assertThat(token[2]).startsWith("+/=");
    JsonValue.Builder reply = JsonValue.object().put("expires_in", "3600");
    reply
        .put("id_token", idToken(token[0], token[1]))
        .put("refresh_token", refreshToken(token[0], token[1]));
    return new Answer(200, reply.build().toString());
  }
}
