package dev.samovar.maven.internal.pack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** Recognises PEM private keys, such as the one that Chrome's "Pack extension" leaves behind. */
final class PrivateKeys {
  /** With its data, since code that reads keys holds the first line too. */
  private static final Pattern PEM =
      Pattern.compile("-----BEGIN [A-Z ]*PRIVATE KEY-----(?:\\s|\\\\n)+[A-Za-z0-9+/]{40}");

  private PrivateKeys() {}

  static boolean areIn(byte[] file) {
    // Without its zero bytes, UTF-16 reads as ASCII.
    return PEM.matcher(new String(file, ISO_8859_1).replace("\0", "")).find();
  }
}
