package dev.unify.cli;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An estimate of the heap that the work on a text takes, from the measured cost of its tokens. */
record HeapNeed(long bytes) {
  private static final long GIGABYTE = 1L << 30;

  /** A comment or a quoted text, which costs next to nothing; or else a word or a symbol. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\\(\\*.*?(?:\\*\\)|\\z)|/\\*.*?(?:\\*/|\\z)|%[^\\r\\n]*+|\"[^\"]*+\"?|[\\p{L}\\p{N}_][\\p{L}\\p{N}_']*+|'[^'\\r\\n]*+'?|\\S");

  private static final int NODE_OF_A_PROGRAM = 110;
  private static final int CONSTANT = 30;
  private static final int VARIABLE = 200;
  private static final int APPLICATION = 130;
  private static final int OTHER_SYMBOL = 60;

  static HeapNeed ofProgram(String text) {
    long bytes = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      bytes += text.charAt(token.start()) == ';' ? 0 : NODE_OF_A_PROGRAM;
    }
    return new HeapNeed(bytes);
  }

  static HeapNeed ofTerms(String text) {
    long bytes = 0;
    int depth = 0;
    BitSet isList = new BitSet();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      char first = text.charAt(token.start());
      if (first == '(' || first == '[') {
        isList.set(++depth, first == '[');
        bytes += APPLICATION;
      } else if (first == ')' || first == ']') {
        depth = Math.max(0, depth - 1);
      } else if (first == ',') {
        bytes += isList.get(depth) ? APPLICATION : 0;
      } else if (Character.isUpperCase(first)) {
        // Only different variables cost much, and short names are few.
        bytes += Math.min(VARIABLE, (long) CONSTANT * (token.end() - token.start()));
      } else {
        bytes += Character.isLetterOrDigit(first) ? CONSTANT : OTHER_SYMBOL;
      }
    }
    return new HeapNeed(bytes);
  }

  boolean fits() {
    return bytes <= HeapWatch.FULL * Runtime.getRuntime().maxMemory();
  }

  /** Names a heap with room for the estimate to be wrong. */
  Refusal refusal() {
    long heap = Runtime.getRuntime().maxMemory();
    long enough = Math.max(3 * bytes + GIGABYTE / 2, 4 * heap);
    return new Refusal(
        "out of memory: this input needs more than Java's heap of "
            + (heap >> 20)
            + " MB; give it more, with JAVA_OPTS=-Xmx"
            + LongMath.divide(enough, GIGABYTE, RoundingMode.CEILING)
            + "g");
  }
}
