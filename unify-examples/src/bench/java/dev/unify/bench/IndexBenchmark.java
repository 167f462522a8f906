package dev.unify.bench;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import dev.unify.match.TermIndex;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Finds the keys that unify with a query, among 50,000 like the heads of instances. */
@State(Scope.Thread)
public class IndexBenchmark {
  private static final int KEYS = 50_000;
  private static final int QUERIES = 100;

  private final Signature<String> signature = Signature.variadic();
  private final Random random = new Random(1);
  private final List<Term<String>> keys = Stream.generate(this::head).limit(KEYS).toList();
  private final List<Term<String>> queries = Stream.generate(this::head).limit(QUERIES).toList();
  private final TermIndex<String, Term<String>> index = new TermIndex<>();
  private int next;

  private Term<String> head() {
    return signature.app(("class" + random.nextInt(20)).intern(), type(3), type(3));
  }

  private Term<String> type(int height) {
    if (height < 3 && random.nextInt(3) == 0) {
      return Var.fresh();
    }
    int constructor = random.nextInt(height == 1 ? 4 : 12);
    return signature.app(
        ("type" + constructor).intern(),
        Stream.generate(() -> type(height - 1)).limit(constructor / 4).toList());
  }

  @Setup
  public void fill() {
    keys.forEach(key -> index.put(key, key));
    queries.forEach(query -> checkState(index.unifiable(query).equals(scan(query))));
  }

  private List<Term<String>> scan(Term<String> query) {
    return keys.stream().filter(key -> Unifier.unifiable(key, query)).toList();
  }

  @Benchmark
  public List<Term<String>> indexed() {
    next = (next + 1) % QUERIES;
    return index.unifiable(queries.get(next));
  }

  @Benchmark
  public List<Term<String>> scanned() {
    next = (next + 1) % QUERIES;
    return scan(queries.get(next));
  }
}
