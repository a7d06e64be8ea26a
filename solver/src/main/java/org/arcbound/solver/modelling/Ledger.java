package org.arcbound.solver.modelling;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How a model's penalties become valuations. A table with negative penalties is shifted up, and a
 * priority level is weighted by one more than the most that all lower levels can cost together.
 */
final class Ledger {
  private final Map<String, Account> accounts = new HashMap<>();

  /** For each level with a soft rule, the most that its shifted tables cost together. */
  private SortedMap<Integer, Long> spans = new TreeMap<>();

  /** A soft rule's level, and the sum of its tables' shifts. */
  record Account(int level, BigDecimal shift) {}

  /** Enters the tables of a soft rule, or throws and enters nothing. */
  void enter(Draft draft, int level) {
    Account account = accounts.getOrDefault(draft.name(), new Account(level, BigDecimal.ZERO));
    if (account.level != level) {
      throw draft.mistake(
          "it has priority " + account.level + " already. Use another name at " + level + ".");
    }
    BigDecimal shift = account.shift;
    long span = spans.getOrDefault(level, 0L);
    for (Draft.Factor factor : draft.factors()) {
      Penalties table = factor.penalties();
      shift = shift.add(BigDecimal.valueOf(table.shift()));
      span = LongMath.saturatedAdd(span, table.span());
    }
    SortedMap<Integer, Long> widened = new TreeMap<>(spans);
    widened.put(level, span);
    if (overflows(List.copyOf(widened.values()))) {
      throw draft.mistake(
          "with it the total cost overflows 63 bits."
              + " Use smaller costs, fewer decimals or fewer priority levels.");
    }
    spans = widened;
    accounts.put(draft.name(), new Account(level, shift));
  }

  /** The largest total is the product of one more than each span, less one. */
  private static boolean overflows(List<Long> spans) {
    long totals = 1;
    for (long span : spans) {
      totals = LongMath.saturatedMultiply(totals, LongMath.saturatedAdd(span, 1));
    }
    return totals == Long.MAX_VALUE;
  }

  /** The soft rules by name, as they stand. */
  Map<String, Account> accounts() {
    return Map.copyOf(accounts);
  }

  /** The weight of each level, as they stand. */
  Map<Integer, Long> weights() {
    Map<Integer, Long> weights = new HashMap<>();
    long weight = 1;
    for (Map.Entry<Integer, Long> level : spans.entrySet()) {
      weights.put(level.getKey(), weight);
      weight *= level.getValue() + 1;
    }
    return Map.copyOf(weights);
  }
}
