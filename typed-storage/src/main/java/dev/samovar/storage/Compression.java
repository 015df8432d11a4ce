package dev.samovar.storage;

import dev.samovar.chrome.Promise;
import dev.samovar.chrome.internal.Platform;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.storage.internal.Backend;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSPromise;

/** The option that stores a value's JSON text as gzip in Base64, whenever that is shorter. */
class Compression {
  private static final String GZIP = "gzip";

  void shrink(Node envelope) {
    String text = Nodes.stringify(Nodes.get(envelope, Format.VALUE), 0);
    String packed = Platform.isBrowser() ? await(gzip(text)) : Jvm.gzip(text);
    if (packed.length() + 1 < utf8Length(text)) {
      Nodes.remove(envelope, Format.VALUE);
      Nodes.put(envelope, GZIP, Nodes.ofString(packed));
    }
  }

  JsonValue expand(Area area, String key, JsonValue envelope) {
    if (!envelope.get(GZIP).isString() || Format.count(envelope, Backend.MARK) != 1) {
      return envelope;
    }
    String packed = envelope.get(GZIP).asString();
    area.queue.noteProgress();
    try {
      String text = Platform.isBrowser() ? await(gunzip(packed)) : Jvm.gunzip(packed);
      return envelope.toBuilder().put(Format.VALUE, JsonValue.parse(text)).build();
    } catch (RuntimeException e) {
      throw new UnreadableValueException(area.name, key, "has damaged gzip", e);
    }
  }

  private static int utf8Length(String text) {
    int bytes = 0;
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      bytes += unit < 0x80 ? 1 : unit < 0x800 || Character.isSurrogate(unit) ? 2 : 3;
    }
    return bytes;
  }

  private static String await(JSPromise<Node> text) {
    return Nodes.stringValue(Promise.fromJs(text).await());
  }

  @JSBody(
      params = "text",
      script =
          "return new Response(new Response(text).body.pipeThrough(new CompressionStream('gzip')))"
              + ".arrayBuffer().then(function (buffer) { return btoa(Array.from("
              + "new Uint8Array(buffer), function (code) { return String.fromCharCode(code); })"
              + ".join('')); });")
  private static native JSPromise<Node> gzip(String text);

  @JSBody(
      params = "packed",
      script =
          "return Promise.resolve(packed).then(atob).then(function (binary) {"
              + " var bytes = Uint8Array.from(binary, function (one) { return one.charCodeAt(0); });"
              + " return new Response(new Response(bytes).body"
              + ".pipeThrough(new DecompressionStream('gzip'))).text(); });")
  private static native JSPromise<Node> gunzip(String packed);

  /** The same for unit tests. */
  private static final class Jvm {
    static String gzip(String text) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(text.getBytes(StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    static String gunzip(String packed) {
      byte[] bytes = Base64.getDecoder().decode(packed);
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
