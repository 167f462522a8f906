package dev.unify.cli.output;

import com.google.gson.JsonObject;
import dev.unify.syntax.SyntaxException;
import org.jspecify.annotations.Nullable;

/** Input that the command cannot work on, with a message for its user. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable SyntaxException place;

  public Refusal(String message) {
    super(message);
    this.place = null;
  }

  /** The message starts with {@code before}, such as a file's name, and ends with {@code after}. */
  public Refusal(String before, SyntaxException place, String after) {
    super(before + place.getMessage() + after);
    this.place = place;
  }

  public JsonObject toJson() {
    JsonObject json = Json.status("error");
    json.addProperty("message", place == null ? getMessage() : place.reason());
    if (place != null) {
      json.addProperty("line", place.line());
      json.addProperty("column", place.column());
    }
    return json;
  }
}
