package dev.unify.theory;

import dev.unify.App;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pairs each field of one row with the first free field of another that has its label. */
final class FieldPairs<O> {
  /** Where a row has at most this many fields, scanning the other costs less than a table. */
  private static final int MOST_SCANS = 8;

  /** A field of the left row, then its partner, and so on. */
  final List<App<O>> both = new ArrayList<>();

  final List<App<O>> onlyLeft = new ArrayList<>(0);
  final List<App<O>> onlyRight = new ArrayList<>(0);

  FieldPairs(List<App<O>> left, List<App<O>> right) {
    boolean[] isPaired = new boolean[right.size()];
    Map<O, Deque<Integer>> places =
        Math.min(left.size(), right.size()) > MOST_SCANS ? placesOf(right) : null;
    for (int i = 0; i < left.size(); i++) {
      App<O> field = left.get(i);
      int place = places == null ? scan(field.op(), right, isPaired) : take(places.get(field.op()));
      if (place < 0) {
        onlyLeft.add(field);
      } else {
        isPaired[place] = true;
        both.add(field);
        both.add(right.get(place));
      }
    }
    for (int i = 0; i < isPaired.length; i++) {
      if (!isPaired[i]) {
        onlyRight.add(right.get(i));
      }
    }
  }

  private static <O> int scan(O label, List<App<O>> fields, boolean[] isPaired) {
    for (int i = 0; i < isPaired.length; i++) {
      if (!isPaired[i] && fields.get(i).op().equals(label)) {
        return i;
      }
    }
    return -1;
  }

  private static <O> Map<O, Deque<Integer>> placesOf(List<App<O>> fields) {
    Map<O, Deque<Integer>> places = new HashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      places.computeIfAbsent(fields.get(i).op(), label -> new ArrayDeque<>(1)).add(i);
    }
    return places;
  }

  private static int take(@Nullable Deque<Integer> places) {
    return places == null || places.isEmpty() ? -1 : places.remove();
  }
}
