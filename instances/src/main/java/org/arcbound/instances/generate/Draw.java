package org.arcbound.instances.generate;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.valuation.Structures;

/**
 * The random choices of one instance. Scopes are drawn first, so a seed keeps its graph while the
 * tightness varies. {@link Random} is the one generator whose sequence Java specifies.
 */
final class Draw {
  private final Parameters parameters;
  private final Random random;
  private final int variables;
  private final int[] sizes;

  Draw(Parameters parameters) {
    this.parameters = parameters;
    // Mixed, because neighbouring seeds start Random on nearly the same numbers.
    random = new Random(HashCommon.murmurHash3(parameters.seed()));
    variables = parameters.variables();
    sizes = new int[parameters.arity()];
    Arrays.fill(sizes, parameters.values());
  }

  ProblemBuilder problem(List<int[]> scopes, Supplier<CostTable> tables) {
    ProblemBuilder problem = Problem.builder(Structures.weighted());
    for (int variable = 0; variable < variables; variable++) {
      problem.variable(parameters.values());
    }
    long worst = 0;
    for (int[] scope : scopes) {
      CostTable table = tables.get();
      worst += table.ceiling(CostTable.FORBIDDEN);
      problem.add(scope, table);
    }
    return problem.structure(Structures.boundedSum(worst + 1));
  }

  /** Distinct scopes: drawn until there are enough, or picked from all when most are wanted. */
  List<int[]> countedScopes() {
    int wanted = (int) parameters.constraints();
    if (parameters.possibleScopes() <= 4L * wanted) {
      return scopesWhere(exactly(wanted, (int) parameters.possibleScopes()));
    }
    Set<int[]> scopes = new TreeSet<>(Arrays::compare);
    while (scopes.size() < wanted) {
      IntStream drawn = IntStream.generate(() -> random.nextInt(variables));
      scopes.add(drawn.distinct().limit(sizes.length).sorted().toArray());
    }
    return List.copyOf(scopes);
  }

  List<int[]> independentScopes() {
    return scopesWhere(chance("density"));
  }

  private List<int[]> scopesWhere(BooleanSupplier chosen) {
    List<int[]> scopes = new ArrayList<>();
    int[] scope = IntStream.range(0, sizes.length).toArray();
    do {
      if (chosen.getAsBoolean()) {
        scopes.add(scope.clone());
      }
    } while (advance(scope));
    return scopes;
  }

  private boolean advance(int[] scope) {
    for (int position = scope.length - 1; position >= 0; position--) {
      if (scope[position] < variables - scope.length + position) {
        scope[position]++;
        for (int later = position + 1; later < scope.length; later++) {
          scope[later] = scope[later - 1] + 1;
        }
        return true;
      }
    }
    return false;
  }

  /** Each parent comes before its children, the order in which DAC solves a tree. */
  List<int[]> treeScopes() {
    List<int[]> scopes = new ArrayList<>();
    for (int child = 1; child < variables; child++) {
      scopes.add(new int[] {random.nextInt(child), child});
    }
    return scopes;
  }

  List<int[]> gridScopes() {
    int columns = parameters.get("columns");
    List<int[]> scopes = new ArrayList<>();
    for (int cell = 0; cell < variables; cell++) {
      if ((cell + 1) % columns != 0) {
        scopes.add(new int[] {cell, cell + 1});
      }
      if (cell + columns < variables) {
        scopes.add(new int[] {cell, cell + columns});
      }
    }
    return scopes;
  }

  CostTable countedTable(int maxCost) {
    int tuples = (int) parameters.tuples();
    int violating = (int) ((long) tuples * parameters.get("tightness") / 100);
    return table(exactly(violating, tuples), maxCost);
  }

  CostTable weightedTable() {
    return countedTable(parameters.get("max-cost"));
  }

  CostTable independentTable() {
    return table(chance("tightness"), 1);
  }

  Supplier<CostTable> sameColour() {
    long[] costs = CostTable.computed(sizes, 1, pair -> pair[0] == pair[1] ? 1 : 0).toArray();
    CostTable shared = CostTable.dense(sizes, costs);
    return () -> shared;
  }

  private CostTable table(BooleanSupplier violates, int maxCost) {
    long[] costs = new long[(int) parameters.tuples()];
    for (int tuple = 0; tuple < costs.length; tuple++) {
      costs[tuple] = violates.getAsBoolean() ? 1 + random.nextInt(maxCost) : 0;
    }
    return CostTable.dense(sizes, costs);
  }

  private BooleanSupplier chance(String percentage) {
    int percent = parameters.get(percentage);
    return () -> random.nextInt(100) < percent;
  }

  /** True on exactly {@code wanted} of the next {@code total} calls: Knuth's selection sampling. */
  private BooleanSupplier exactly(int wanted, int total) {
    return new BooleanSupplier() {
      private int missing = wanted;
      private int left = total;

      @Override
      public boolean getAsBoolean() {
        boolean chosen = random.nextInt(left--) < missing;
        missing -= chosen ? 1 : 0;
        return chosen;
      }
    };
  }
}
