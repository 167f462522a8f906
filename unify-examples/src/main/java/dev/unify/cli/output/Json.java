package dev.unify.cli.output;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.unify.syntax.Source;
import dev.unify.syntax.Span;
import java.util.List;
import java.util.function.Function;

/** The parts that every command's JSON shares. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private Json() {}

  public static JsonObject status(String status) {
    JsonObject json = new JsonObject();
    json.addProperty("status", status);
    return json;
  }

  /** Converts strings, numbers, and lists and maps of them. */
  public static JsonElement of(Object value) {
    return GSON.toJsonTree(value);
  }

  public static <T> JsonArray array(List<T> items, Function<T, JsonElement> convert) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(convert.apply(item)));
    return array;
  }

  public static JsonObject place(Source source, Span span, String message) {
    JsonObject json = new JsonObject();
    json.addProperty("line", source.line(span.start()));
    json.addProperty("column", source.column(span.start()));
    json.addProperty("endLine", source.line(span.end()));
    json.addProperty("endColumn", source.column(span.end()));
    json.addProperty("message", message);
    return json;
  }

  public static void print(JsonObject json, Terminal terminal) {
    GSON.toJson(json, terminal.out());
    terminal.out().println();
  }
}
