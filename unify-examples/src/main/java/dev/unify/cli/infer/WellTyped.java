package dev.unify.cli.infer;

import com.google.common.collect.ImmutableMap;
import com.google.gson.JsonObject;
import dev.unify.Term;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Report;
import dev.unify.cli.output.Terminal;
import dev.unify.types.Inference;
import dev.unify.types.TypeOp;
import dev.unify.types.Types;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The types of an expression or a program. */
public record WellTyped(Inference.Typed typed, boolean isProgram) implements Report {

  @Override
  public void print(Terminal terminal) {
    PrintWriter out = terminal.out();
    if (isProgram) {
      Texts texts = texts();
      texts.context().forEach((name, type) -> out.println("assuming " + name + " : " + type));
      Iterator<String> types = texts.definitions().iterator();
      typed.definitions().forEach(defined -> out.println(defined.name() + " : " + types.next()));
    } else if (typed.context().isEmpty()) {
      out.println(Types.format(typed.type()));
    } else {
      out.println(TypeTexts.of(typed.judgment()));
    }
  }

  @Override
  public JsonObject toJson() {
    Texts texts = texts();
    Iterator<String> types = texts.definitions().iterator();
    JsonObject json = Json.status("typed");
    json.addProperty("type", texts.type());
    json.add("context", Json.of(texts.context()));
    json.add(
        "definitions",
        Json.array(
            typed.definitions(),
            d -> Json.of(ImmutableMap.of("name", d.name(), "type", types.next()))));
    if (!isProgram) {
      json.addProperty("judgment", TypeTexts.of(typed.judgment()));
    }
    return json;
  }

  private record Texts(Map<String, String> context, String type, List<String> definitions) {}

  /** Without a context the types share nothing, and each names its variables from {@code a}. */
  private Texts texts() {
    List<Term<TypeOp>> all = new ArrayList<>(typed.context().values());
    typed.definitions().forEach(defined -> all.add(defined.type()));
    all.add(typed.type());
    List<String> texts =
        typed.context().isEmpty() ? TypeTexts.separately(all) : TypeTexts.together(all);
    Map<String, String> context = new LinkedHashMap<>();
    typed.context().keySet().forEach(name -> context.put(name, texts.get(context.size())));
    int last = texts.size() - 1;
    return new Texts(context, texts.get(last), texts.subList(context.size(), last));
  }
}
