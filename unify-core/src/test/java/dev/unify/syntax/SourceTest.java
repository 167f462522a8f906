package dev.unify.syntax;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.syntax.Source.Label;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SourceTest {
  private static Label label(int start, int end, String text) {
    return new Label(new Span(start, end), text);
  }

  @Test
  void countsLinesAndColumns() {
    Source source = Source.of("\uFEFFa\r\n😀b\rc\n");
    assertThat(
            IntStream.of(0, 1, 3, 4, 6, 8, 10)
                .mapToObj(i -> source.line(i) + ":" + source.column(i))
                .toList())
        .containsExactly("1:1", "1:1", "1:3", "2:1", "2:2", "3:1", "4:1")
        .inOrder();
    assertThat(source.text()).hasLength(10);
    assertThrows(IllegalArgumentException.class, () -> source.line(11));
    assertThrows(IllegalArgumentException.class, () -> new Span(2, 1));
    assertThrows(IllegalArgumentException.class, () -> new Span(-1, 1));
  }

  @Test
  void underlinesEachLabelInSourceOrder() {
    Source source = Source.of("猫e\u0301\033 two\r\n" + "\n".repeat(8) + "three four\nfive");
    assertThat(
            source.excerpt(List.of(label(24, 32, "main"), label(18, 23, "near"), label(5, 8, ""))))
        .isEqualTo(
            """
             1 | 猫e\u0301\uFFFD two
               |      ---
            10 | three four
               | ----- near
               |       ^^^^ main\
            """);
  }

  @Test
  void cutsALongLineAroundTheSpan() {
    Source source = Source.of("a".repeat(200) + "X" + "b".repeat(200));
    assertThat(source.excerpt(List.of(label(200, 201, ""))))
        .isEqualTo(
            "1 | ..." + "a".repeat(40) + "X" + "b".repeat(79) + "...\n  | " + " ".repeat(43) + "^");
    assertThat(
            Source.of("a".repeat(120))
                .excerpt(List.of(label(119, 120, ""), label(120, 120, "")))
                .lines()
                .count())
        .isEqualTo(3);
  }

  @Property(seed = "1", tries = 200)
  void aColumnCountsCodePoints(@ForAll Random random) {
    List<String> bits = List.of("a", "\n", "𝜆", "\uD83D", "\uDE00");
    String text = random.ints(30, 0, bits.size()).mapToObj(bits::get).collect(joining());
    Source source = Source.of(text);
    for (int offset = 0; offset <= text.length(); offset++) {
      int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
      assertThat(source.column(offset)).isEqualTo(text.codePointCount(lineStart, offset) + 1);
    }
  }
}
