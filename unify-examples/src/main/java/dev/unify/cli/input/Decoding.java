package dev.unify.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unify.cli.output.Refusal;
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

  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  /** UTF-32 comes first, as its little-endian mark starts with that of UTF-16. */
  private static final List<Charset> MARKED =
      List.of(UTF_32LE, UTF_32BE, UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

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
    // The ASCII that every program has is written with zero bytes, always at the same places.
    int[] zeros = new int[4];
    int sampled = Math.min(bytes.length, SAMPLE);
    for (int i = 0; i < sampled; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    int units = sampled / 4;
    if (units > 0 && zeros[0] != zeros[3]) {
      if (zeros[3] == units && 2 * zeros[2] > units) {
        return UTF_32LE;
      } else if (zeros[0] == units && 2 * zeros[1] > units) {
        return UTF_32BE;
      }
    }
    int excess = zeros[0] + zeros[2] - zeros[1] - zeros[3];
    if (16 * Math.abs(excess) <= sampled) {
      return UTF_8;
    }
    return excess > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }
}
