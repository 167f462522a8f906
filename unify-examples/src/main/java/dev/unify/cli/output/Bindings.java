package dev.unify.cli.output;

import com.google.common.base.Joiner;
import com.google.common.collect.Maps;
import com.google.gson.JsonObject;
import dev.unify.App;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Var;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Substitutions as text, in full and with one name for each variable. Where that would be long, the
 * parts that they share are named instead of repeated.
 *
 * @param terms the texts of the other terms that were printed with them
 * @param maps the texts of each substitution, without its anonymous variables
 * @param shared the text of each named part
 */
public record Bindings(
    List<String> terms, List<Map<String, String>> maps, Map<String, String> shared) {
  private static final int MOST_SYMBOLS_IN_FULL = 10_000;
  private static final int LEAST_SHARED_SIZE = 8;

  public static <O> Bindings of(
      TermPrinter<O> printer, List<Term<O>> terms, List<Map<Var<O>, Term<O>>> substitutions) {
    List<Term<O>> all = new ArrayList<>(terms);
    substitutions.forEach(
        map -> map.forEach((variable, term) -> Collections.addAll(all, variable, term)));
    TermPrinter<O> unlimited = printer.withLimit(Integer.MAX_VALUE);
    TermPrinter.Text text =
        (isShort(all) ? unlimited : unlimited.withSharedPartsNamed(LEAST_SHARED_SIZE))
            .printAll(all);
    Iterator<String> texts = text.terms().listIterator(terms.size());
    List<Map<String, String>> maps = new ArrayList<>();
    for (Map<Var<O>, Term<O>> substitution : substitutions) {
      Map<String, String> map = new LinkedHashMap<>();
      substitution.forEach((variable, term) -> map.put(texts.next(), texts.next()));
      maps.add(map);
    }
    return new Bindings(text.terms().subList(0, terms.size()), maps, text.definitions());
  }

  /** As in Prolog, the value of {@code _} is not part of an answer. */
  public static <O> Map<Var<O>, Term<O>> ofNamed(Substitution<O> substitution) {
    return Maps.filterKeys(substitution.asMap(), variable -> !variable.name().equals("_"));
  }

  /** Counts symbols as they would be written, and stops at the bound. */
  private static <O> boolean isShort(List<Term<O>> terms) {
    Deque<Term<O>> stack = new ArrayDeque<>(terms);
    for (int symbols = 0; !stack.isEmpty(); symbols++) {
      if (symbols > MOST_SYMBOLS_IN_FULL) {
        return false;
      }
      if (stack.pop() instanceof App<O> app) {
        stack.addAll(app.args());
      }
    }
    return true;
  }

  /** One small substitution, each term cut off at the printer's limit. */
  public static <O> Map<String, String> texts(
      Substitution<O> substitution, TermPrinter<O> printer) {
    Map<String, String> texts = new LinkedHashMap<>();
    substitution.asMap().forEach((v, term) -> texts.put(printer.print(v), printer.print(term)));
    return texts;
  }

  public static String braced(Map<String, String> map) {
    return "{" + Joiner.on(", ").withKeyValueSeparator(" = ").join(map) + "}";
  }

  /** Prints the first substitution and that many of the other terms, one on each line. */
  public void print(PrintWriter out, int termCount) {
    maps.get(0).forEach((variable, term) -> out.println(variable + " = " + term));
    terms.subList(0, termCount).forEach(out::println);
    if (maps.get(0).isEmpty() && termCount == 0) {
      out.println("true");
    }
    printShared(out);
  }

  public void printShared(PrintWriter out) {
    if (!shared.isEmpty()) {
      out.println("where");
      shared.forEach((name, term) -> out.println("  " + name + " = " + term));
    }
  }

  public JsonObject solvedJson() {
    JsonObject json = Json.status("solved");
    json.add("substitution", Json.of(maps.get(0)));
    json.add("shared", Json.of(shared));
    return json;
  }
}
