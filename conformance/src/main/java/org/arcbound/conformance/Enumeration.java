package org.arcbound.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Decision;
import org.arcbound.engine.model.Problem;

/** The oracle: assignments, each priced on the original problem. */
record Enumeration(List<Priced> assignments) {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Priced(int[] values, long cost) {
    @Override
    public String toString() {
      return Arrays.toString(values) + ", which costs " + cost;
    }
  }

  static Enumeration of(Problem problem) {
    int[] sizes = IntStream.range(0, problem.variableCount()).map(problem::domainSize).toArray();
    List<Priced> all = new ArrayList<>();
    CostTable.computed(sizes, Long.MAX_VALUE, problem::valuation)
        .forEachListed((values, cost) -> all.add(new Priced(values.clone(), cost)));
    return new Enumeration(all);
  }

  Enumeration where(Decision decision) {
    return new Enumeration(
        assignments.stream()
            .filter(
                each ->
                    decision.relation().holds(each.values[decision.variable()], decision.value()))
            .toList());
  }

  long optimum() {
    return assignments.stream().mapToLong(Priced::cost).min().orElse(Long.MAX_VALUE);
  }
}
