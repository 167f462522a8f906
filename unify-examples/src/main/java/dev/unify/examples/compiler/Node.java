package dev.unify.examples.compiler;

import dev.unify.syntax.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An S-expression: a word, or items in parentheses, whose word is the first if that is one. */
record Node(String word, List<Node> items, Span span) {
  private static final Pattern TOKEN = Pattern.compile("[()]|[^\\s()]+");

  /** The example's programs are fixed, so the parentheses are taken to balance. */
  static Node read(String text) {
    Deque<List<Node>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
    Deque<Integer> starts = new ArrayDeque<>();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      switch (token.group()) {
        case "(" -> {
          open.push(new ArrayList<>());
          starts.push(token.start());
        }
        case ")" -> {
          List<Node> items = open.pop();
          String keyword = items.get(0).items().isEmpty() ? items.get(0).word() : "";
          open.element().add(new Node(keyword, items, new Span(starts.pop(), token.end())));
        }
        default ->
            open.element()
                .add(new Node(token.group(), List.of(), new Span(token.start(), token.end())));
      }
    }
    return open.element().get(0);
  }

  /** The items from this one on; none for a word. */
  List<Node> from(int index) {
    return items.subList(Math.min(index, items.size()), items.size());
  }

  Node item(int index) {
    return items.get(index);
  }
}
