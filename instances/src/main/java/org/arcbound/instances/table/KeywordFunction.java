package org.arcbound.instances.table;

import static org.arcbound.engine.model.CostTable.FORBIDDEN;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import org.arcbound.engine.model.CostTable;
import org.arcbound.instances.text.BadInput;
import org.arcbound.instances.text.Limits;
import org.arcbound.instances.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A function that wcsp and cfn give by keyword: an arithmetic comparison, or salldiff. */
public final class KeywordFunction {
  /** The format's side: where parameters come from and where the terms go. */
  public interface Host {
    /** The next parameter. */
    String parameter(String what);

    /** Adds a hidden variable and returns its index. */
    int hiddenVariable(int size);

    /** Adds a term. */
    void add(int[] scope, Term term);

    /** Whether paying this weight makes a solution better. */
    boolean rewards(BigDecimal weight);
  }

  private static final List<String> MEASURES = List.of("var", "dec", "decbi");

  private final int[] scope;
  private final int[] sizes;
  private final Host host;

  private KeywordFunction(int[] scope, int[] sizes, Host host) {
    this.scope = scope;
    this.sizes = sizes;
    this.host = host;
  }

  /** Reads the parameters of a keyword, and adds its function on variables of these sizes. */
  public static void add(String keyword, int[] scope, int[] sizes, Host host) {
    KeywordFunction function = new KeywordFunction(scope, sizes, host);
    switch (keyword) {
      case ">=", ">", "<=", "<", "=" -> function.comparison(keyword);
      case "disj" -> function.disjunction();
      case "sdisj" -> function.specialDisjunction();
      case "salldiff" -> function.allDifferent();
      default ->
          throw new BadInput(
              "the function "
                  + BadInput.quote(keyword)
                  + " is not supported; the keywords are >=, >, <=, <, =, disj, sdisj and"
                  + " salldiff");
    }
  }

  private void comparison(String keyword) {
    requireBinary(keyword);
    long c = constant("the constant of " + keyword);
    String what = "the tolerance of " + keyword;
    long tolerance = Math.max(0, Numbers.integer(host.parameter(what), what));
    LongBinaryOperator shortfall =
        switch (keyword) {
          case ">=" -> (x, y) -> y + c - x;
          case ">" -> (x, y) -> y + c + 1 - x;
          case "<=" -> (x, y) -> x - c - y;
          case "<" -> (x, y) -> x - c + 1 - y;
          default -> (x, y) -> Math.abs(y + c - x);
        };
    long worst = Math.max(shortfall.applyAsLong(0, sizes[1]), shortfall.applyAsLong(sizes[0], 0));
    LongBinaryOperator cost =
        (x, y) -> {
          long v = shortfall.applyAsLong(x, y);
          return v > tolerance ? FORBIDDEN : Math.max(v, 0);
        };
    long ceiling = Math.max(0, Math.min(tolerance, worst));
    host.add(scope, binary(sizes[0], sizes[1], ceiling, cost, BigDecimal.ONE));
  }

  private void disjunction() {
    requireBinary("disj");
    long cx = constant("cx of disj");
    long cy = constant("cy of disj");
    LongBinaryOperator cost = (x, y) -> overlap(x, cx, y, cy) ? 1 : 0;
    host.add(scope, binary(sizes[0], sizes[1], 1, cost, weight("the weight of disj")));
  }

  /** Each task may be dropped, at a cost, by starting at its maximum. */
  private void specialDisjunction() {
    requireBinary("sdisj");
    long cx = constant("cx of sdisj");
    long cy = constant("cy of sdisj");
    long xMax = constant("xmax of sdisj");
    long yMax = constant("ymax of sdisj");
    LongBinaryOperator hard =
        (x, y) ->
            x > xMax || y > yMax || (x < xMax && y < yMax && overlap(x, cx, y, cy)) ? FORBIDDEN : 0;
    host.add(scope, binary(sizes[0], sizes[1], 0, hard, BigDecimal.ONE));
    charge(0, xMax, weight("wx of sdisj"));
    charge(1, yMax, weight("wy of sdisj"));
  }

  private void charge(int position, long value, @Nullable BigDecimal weight) {
    int[] size = {sizes[position]};
    Term term = new Term(Tables.of(size, 1, t -> t[0] == value ? 1 : 0), weight);
    host.add(new int[] {scope[position]}, term);
  }

  private static boolean overlap(long x, long cx, long y, long cy) {
    return x < y + cy && y < x + cx;
  }

  private void allDifferent() {
    Limits.check(scope.length, Limits.ALL_DIFFERENT, "the arity of salldiff");
    String measure = host.parameter("the measure of salldiff");
    if (!MEASURES.contains(measure)) {
      throw new BadInput(
          "the measure " + BadInput.quote(measure) + " of salldiff is not one of " + MEASURES);
    }
    BigDecimal weight = weight("the weight of salldiff");
    if (!measure.equals("var") || weight == null) {
      equalPairs(weight);
    } else if (host.rewards(weight)) {
      throw new BadInput("salldiff with the measure var is not supported as a reward");
    } else {
      changedVariables(weight);
    }
  }

  private void equalPairs(@Nullable BigDecimal weight) {
    Map<List<Integer>, Term> bySizes = new HashMap<>();
    for (int j = 1; j < scope.length; j++) {
      for (int i = 0; i < j; i++) {
        Term equal =
            bySizes.computeIfAbsent(
                List.of(sizes[i], sizes[j]),
                pair -> binary(pair.get(0), pair.get(1), 1, (x, y) -> x == y ? 1 : 0, weight));
        host.add(new int[] {scope[i], scope[j]}, equal);
      }
    }
  }

  /**
   * A variable has to change if it repeats an earlier one, and a hidden switch of its own pays for
   * that. Unlike one function of the whole scope, this propagates from the root.
   */
  private void changedVariables(BigDecimal weight) {
    Term paid = new Term(CostTable.dense(new int[] {2}, new long[] {0, 1}), weight);
    Map<List<Integer>, Term> bySizes = new HashMap<>();
    for (int j = 1; j < scope.length; j++) {
      int changes = host.hiddenVariable(2);
      host.add(new int[] {changes}, paid);
      for (int i = 0; i < j; i++) {
        Term differ =
            bySizes.computeIfAbsent(List.of(sizes[i], sizes[j]), KeywordFunction::differOrPay);
        host.add(new int[] {scope[i], scope[j], changes}, differ);
      }
    }
  }

  private static Term differOrPay(List<Integer> pair) {
    int[] triple = {pair.get(0), pair.get(1), 2};
    return new Term(
        Tables.of(triple, 0, t -> t[0] == t[1] && t[2] == 0 ? FORBIDDEN : 0), BigDecimal.ONE);
  }

  private static Term binary(
      int m, int n, long ceiling, LongBinaryOperator units, @Nullable BigDecimal weight) {
    return new Term(
        Tables.of(new int[] {m, n}, ceiling, t -> units.applyAsLong(t[0], t[1])), weight);
  }

  private void requireBinary(String keyword) {
    if (scope.length != 2) {
      throw new BadInput("\"" + keyword + "\" needs 2 variables, but has " + scope.length);
    }
  }

  private long constant(String what) {
    return Numbers.smallInteger(host.parameter(what), what);
  }

  private @Nullable BigDecimal weight(String what) {
    String word = host.parameter(what);
    return Numbers.isInfinite(word) ? null : Numbers.decimal(word, what);
  }
}
