package dev.unify.cli.output;

import com.google.gson.JsonObject;
import dev.unify.syntax.SyntaxException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input that the command cannot work on, with a message for its user. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable SyntaxException place;
  private final String hint;

  public Refusal(String message) {
    super(message);
    this.place = null;
    this.hint = "";
  }

  /**
   * The message starts with {@code before}, such as a file's name, and ends with the hint, unless
   * that is empty.
   */
  public Refusal(String before, SyntaxException place, String hint) {
    super(before + place.getMessage() + (hint.isEmpty() ? "" : "\nhint: " + hint));
    this.place = place;
    this.hint = hint;
  }

  public JsonObject toJson() {
    JsonObject json = Json.status("error");
    json.addProperty("message", place == null ? getMessage() : place.reason());
    if (place != null) {
      json.addProperty("line", place.line());
      json.addProperty("column", place.column());
    }
    if (!hint.isEmpty()) {
      json.add("hints", Json.of(List.of(hint)));
    }
    return json;
  }
}
