package dev.samovar.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.samovar.browser.internal.Fields;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;

/**
 * Passes one WebSocket connection from Playwright to the browser, and takes service workers out of
 * the targets that it asks to attach to. Playwright has no setting for that, and Chrome never stops
 * a worker that has a debugger.
 */
final class WorkerHidingRelay {
  private static final String AUTO_ATTACH = "Target.setAutoAttach";
  private static final String FILTER =
      """
      [{"type": "service_worker", "exclude": true}, {"type": "browser", "exclude": true},
       {"type": "tab", "exclude": true}, {}]
      """;
  private static final int WHOLE_TEXT_FRAME = 0x81;
  private static final int MASKED = 0x80;

  private interface Pump {
    void run() throws IOException;
  }

  private WorkerHidingRelay() {}

  /** Returns the address to connect to. The relay ends when either side hangs up. */
  static URI to(URI browser) {
    try {
      ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName(browser.getHost()));
      inBackground(() -> relay(listener, browser));
      return URI.create(
          "ws://" + browser.getHost() + ":" + listener.getLocalPort() + browser.getPath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void relay(ServerSocket listener, URI endpoint) throws IOException {
    try (listener;
        Socket playwright = listener.accept();
        Socket browser = new Socket(endpoint.getHost(), endpoint.getPort())) {
      playwright.setTcpNoDelay(true);
      browser.setTcpNoDelay(true);
      inBackground(
          () -> {
            try (playwright) {
              browser.getInputStream().transferTo(playwright.getOutputStream());
            }
          });
      var in = new DataInputStream(new BufferedInputStream(playwright.getInputStream()));
      var out = new DataOutputStream(new BufferedOutputStream(browser.getOutputStream()));
      passHandshake(in, out);
      while (true) {
        passFrame(in, out);
      }
    }
  }

  /** Drops the offer of compression, so that frames stay readable. */
  private static void passHandshake(DataInputStream in, DataOutputStream out) throws IOException {
    StringBuilder head = new StringBuilder();
    while (head.indexOf("\r\n\r\n") < 0) {
      head.append((char) in.readUnsignedByte());
    }
    out.write(
        head.toString().replaceAll("(?i)Sec-WebSocket-Extensions:.*\r\n", "").getBytes(ISO_8859_1));
    out.flush();
  }

  /** RFC 6455, section 5.2. */
  private static void passFrame(DataInputStream in, DataOutputStream out) throws IOException {
    int kind = in.readUnsignedByte();
    int length = in.readUnsignedByte() & ~MASKED;
    if (length >= 126) {
      length = length == 126 ? in.readUnsignedShort() : Math.toIntExact(in.readLong());
    }
    byte[] mask = new byte[4];
    byte[] payload = new byte[length];
    in.readFully(mask);
    in.readFully(payload);
    for (int i = 0; i < length; i++) {
      payload[i] ^= mask[i % 4];
    }
    if (kind == WHOLE_TEXT_FRAME) {
      payload = withoutWorkers(new String(payload, UTF_8)).getBytes(UTF_8);
    }
    out.writeByte(kind);
    if (payload.length < 126) {
      out.writeByte(MASKED | payload.length);
    } else if (payload.length <= 0xFFFF) {
      out.writeByte(MASKED | 126);
      out.writeShort(payload.length);
    } else {
      out.writeByte(MASKED | 127);
      out.writeLong(payload.length);
    }
    // A client must mask, and a mask of zeros changes nothing.
    out.writeInt(0);
    out.write(payload);
    out.flush();
  }

  private static String withoutWorkers(String text) {
    if (!text.contains(AUTO_ATTACH)) {
      return text;
    }
    JsonObject command = JsonParser.parseString(text).getAsJsonObject();
    if (Fields.text(command, "method").equals(AUTO_ATTACH)) {
      command.getAsJsonObject("params").add("filter", JsonParser.parseString(FILTER));
    }
    return command.toString();
  }

  private static void inBackground(Pump pump) {
    Thread thread =
        new Thread(
            () -> {
              try {
                pump.run();
              } catch (IOException hungUp) {
                // That is how every relay ends, and Playwright reports it if it was too early.
              }
            },
            "samovar-relay");
    thread.setDaemon(true);
    thread.start();
  }
}
