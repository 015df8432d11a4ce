package dev.samovar.codec.internal;

import java.util.Base64;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The codecs for UUIDs and bytes. */
@UsedByGeneratedCode
public final class TextCodecs {
  public static final String UUID_PATTERN =
      "^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$";

  private TextCodecs() {}

  @UsedByGeneratedCode
  public static NodeCodec<UUID> uuids() {
    return new TextCodec<>(UUID_PATTERN, "a UUID") {
      @Override
      UUID fromText(String text) {
        // TeaVM's UUID compares its text, case included.
        char[] lower = text.toCharArray();
        for (int i = 0; i < lower.length; i++) {
          lower[i] = (char) (lower[i] | 0x20);
        }
        return UUID.fromString(new String(lower));
      }

      @Override
      String toText(UUID value) {
        return value.toString();
      }
    };
  }

  /** Copies between chars and bytes itself, since a Charset would cost kilobytes of script. */
  @UsedByGeneratedCode
  public static NodeCodec<byte[]> bytes() {
    return new TextCodec<>("^[A-Za-z0-9+/]*={0,2}$", "padded Base64") {
      @Override
      byte @Nullable [] fromText(String text) {
        if (text.length() % 4 != 0) {
          return null;
        }
        byte[] ascii = new byte[text.length()];
        for (int i = 0; i < ascii.length; i++) {
          ascii[i] = (byte) text.charAt(i);
        }
        return Base64.getDecoder().decode(ascii);
      }

      @Override
      String toText(byte[] value) {
        byte[] ascii = Base64.getEncoder().encode(value);
        char[] text = new char[ascii.length];
        for (int i = 0; i < text.length; i++) {
          text[i] = (char) ascii[i];
        }
        return new String(text);
      }
    };
  }
}
