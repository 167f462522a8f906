package dev.unify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unify.syntax.Source;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Turns bytes into text: UTF-8, UTF-16 or UTF-32, with or without a byte order mark. */
final class Decoding {
  private static final String MARK = "\uFEFF";
  private static final int SAMPLE = 4096;

  /** UTF-32 comes first, as its little-endian mark starts with that of UTF-16. */
  private static final List<Charset> MARKED =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          UTF_8,
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private Decoding() {}

  static String text(byte[] bytes, String name) {
    Charset charset = charset(bytes);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(in, out, true).isError();
    String text = out.flip().toString();
    text = text.startsWith(MARK) ? text.substring(1) : text;
    if (text.indexOf('\0') >= 0) {
      throw new Refusal(
          name
              + " is not text: line "
              + Source.of(text).line(text.indexOf('\0'))
              + " has a NUL byte");
    }
    if (broken) {
      Source source = Source.of(text);
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "%s, line %d, column %d: byte 0x%02X is not valid %s; save the text as UTF-8",
              name,
              source.line(text.length()),
              source.column(text.length()),
              bytes[in.position()],
              charset));
    }
    return text;
  }

  private static Charset charset(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = MARK.getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(bytes.length, mark.length)))) {
        return charset;
      }
    }
    // UTF-16 writes the ASCII that every program has with a zero byte, always on the same side.
    int[] zeros = new int[2];
    int sampled = Math.min(bytes.length, SAMPLE);
    for (int i = 0; i < sampled; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (16 * Math.abs(zeros[0] - zeros[1]) <= sampled) {
      return UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }
}
