package dev.unify.bench.workloads;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.match.Matching;
import dev.unify.syntax.SyntaxException;
import dev.unify.syntax.TermParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The pairs that a resolution prover would try on a TPTP clause file. */
public final class Tptp {
  private static final Signature<Object> SIGNATURE = Signature.variadic();
  private static final String QUOTED = "'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"";
  private static final Pattern TOKEN =
      Pattern.compile("%[^\\r\\n]*|(?s:/\\*.*?\\*/)|(" + QUOTED + "|\\$*\\w+|!=|\\S)");

  private Tptp() {}

  /** Each two literals with the same predicate and arity, without signs and renamed apart. */
  public static List<Equation<Object>> pairs(Path file) {
    Map<String, List<Term<Object>>> byPredicate = new LinkedHashMap<>();
    List<Equation<Object>> pairs = new ArrayList<>();
    for (App<Object> literal : literals(file)) {
      Term<Object> renamed = Matching.renameApart(literal);
      List<Term<Object>> earlier =
          byPredicate.computeIfAbsent(
              literal.op() + "/" + literal.arity(), key -> new ArrayList<>());
      earlier.forEach(other -> pairs.add(Equation.of(other, renamed)));
      earlier.add(renamed);
    }
    checkArgument(!pairs.isEmpty(), "%s has no cnf clauses with a predicate in common", file);
    return pairs;
  }

  private static List<App<Object>> literals(Path file) {
    List<App<Object>> literals = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    boolean isClause = false;
    int field = 0;
    int depth = 0;
    int depthInLiteral = 0;
    for (String token : tokens(file)) {
      if (depth == 0) {
        isClause = token.equals("cnf") || (isClause && token.equals("("));
        field = 0;
      }
      boolean inFormula = isClause && field == 2;
      if (inFormula && (depthInLiteral > 0 || !List.of("|", ")", ",").contains(token))) {
        // A parenthesis or a sign before the literal's first name is not part of it.
        if (!literal.isEmpty() || !List.of("(", "~").contains(token)) {
          literal.append(
              token.equals("!=") ? "=" : token.startsWith("$") ? "'" + token + "'" : token);
          depthInLiteral += nesting(token);
        }
      } else if (!literal.isEmpty()) {
        literals.add(parse(literal.toString(), file));
        literal.setLength(0);
      }
      depth += nesting(token);
      field += depth == 1 && token.equals(",") ? 1 : 0;
    }
    checkArgument(depth == 0, "the parentheses of %s do not balance", file);
    return literals;
  }

  private static int nesting(String token) {
    return token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
  }

  private static List<String> tokens(Path file) {
    try {
      // The syntax is ASCII, and this charset accepts any bytes in a comment.
      String text = Files.readString(file, ISO_8859_1);
      checkArgument(text.indexOf('\0') < 0, "%s has NUL bytes; save it as ASCII or UTF-8", file);
      return TOKEN
          .matcher(text)
          .results()
          .map(match -> match.group(1))
          .filter(Objects::nonNull)
          .toList();
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot read " + file + " (" + e.getClass().getSimpleName() + ")", e);
    }
  }

  private static App<Object> parse(String literal, Path file) {
    try {
      boolean isEquality = literal.replaceAll(QUOTED, "").contains("=");
      Term<String> term =
          isEquality ? equality(TermParser.equations(literal).get(0)) : TermParser.term(literal);
      checkArgument(
          term instanceof App<String>, "%s has the variable %s as a literal", file, literal);
      return (App<Object>)
          term.<Term<Object>>fold(
              v -> Var.named(v.name()), (op, args) -> SIGNATURE.app(op.intern(), args));
    } catch (SyntaxException e) {
      throw new IllegalArgumentException(file + ", literal " + literal + ": " + e.reason(), e);
    }
  }

  private static Term<String> equality(Equation<String> sides) {
    return Signature.<String>variadic().app("=", sides.left(), sides.right());
  }
}
