package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.unify.cli.output.Terminal;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** One run of the command, in this process. */
record Run(int code, String out, String err) {
  static Run of(String... args) {
    return withInput(new byte[0], args);
  }

  static Run withInput(byte[] input, String... args) {
    return in(false, new ByteArrayInputStream(input), args);
  }

  static Run in(boolean colour, InputStream input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            args,
            new Terminal(input, new PrintWriter(out), new PrintWriter(err), colour),
            /* ownsProcess= */ false);
    return new Run(
        code,
        out.toString().replace(System.lineSeparator(), "\n"),
        err.toString().replace(System.lineSeparator(), "\n"));
  }

  static Run answered(String out) {
    return new Run(0, out, "");
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  void assertRefused(String message) {
    assertThat(code).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(message);
  }
}
