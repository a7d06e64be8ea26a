package org.arcbound.engine.general;

import java.util.function.Consumer;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.valuation.ValuationStructure;
import org.jspecify.annotations.Nullable;

/**
 * A cost function as moves have left it. The original table is never written to.
 *
 * <p>Where costs add up, Project and Extend go to Δ tables, in O(dr) space. The paper's formula for
 * those fails once ⊕ loses information, so for other structures they change tuple after tuple. Only
 * live tuples are walked and kept up to date. Positions are those of the original's scope.
 */
public final class CurrentFunction {
  /** For a walk that holds no position fixed. */
  private static final int ALL = -1;

  /** A tuple here takes this many times longer, for each position, than one in a kernel. */
  private static final long STEPS_PER_POSITION = 4;

  private final int[] scope;
  private final CostTable original;
  private final ValuationStructure structure;
  private final Storage storage;
  private final @Nullable DeltaTables deltas;
  private final ChangedTuples changed;
  private final int[] walked;

  /** Starts from a function's original costs. */
  public CurrentFunction(CostFunction function, ValuationStructure structure, Storage storage) {
    this.structure = structure;
    this.storage = storage;
    scope = function.scope();
    original = function.table();
    deltas = structure.isAdditive() ? new DeltaTables(original, structure.top(), storage) : null;
    changed = new ChangedTuples(storage);
    walked = new int[scope.length];
  }

  /** The number of its variables. */
  public int arity() {
    return scope.length;
  }

  /** The variable at a position. */
  public int variable(int position) {
    return scope[position];
  }

  /** The current cost of a live tuple. */
  public long cost(int[] tuple) {
    storage.spend(STEPS_PER_POSITION * scope.length);
    long cost = changed.get(tuple);
    if (cost != ChangedTuples.UNCHANGED) {
      return cost;
    }
    cost = Math.min(original.cost(tuple), structure.top());
    return deltas == null ? cost : deltas.applyTo(cost, tuple);
  }

  /** The least cost of a live tuple. */
  public long minimum() {
    return minimum(ALL, 0);
  }

  /** The least cost of the live tuples with a value at a position. */
  public long minimum(int position, int value) {
    long least = structure.top();
    start(position, value);
    do {
      least = Math.min(least, cost(walked));
    } while (least > 0 && advance(position));
    return least;
  }

  /** The same, with the unary costs of the other positions counted in. */
  public long fullMinimum(int position, int value) {
    long least = structure.top();
    start(position, value);
    do {
      least = Math.min(least, structure.combine(cost(walked), unaryCosts(position)));
    } while (least > 0 && advance(position));
    return least;
  }

  /** Project's half: takes an amount, at most their minimum, from the tuples with a value. */
  public void subtract(int position, int value, long amount) {
    if (amount == 0 || amount == structure.top()) {
      return;
    }
    if (deltas != null) {
      deltas.add(position, value, -amount);
      return;
    }
    start(position, value);
    do {
      long cost = cost(walked);
      replace(cost, structure.difference(cost, amount));
    } while (advance(position));
  }

  /** Extend's half: adds an amount to the tuples with a value. */
  public void add(int position, int value, long amount) {
    if (amount == 0) {
      return;
    }
    if (deltas != null) {
      deltas.add(position, value, amount);
      return;
    }
    start(position, value);
    do {
      long cost = cost(walked);
      replace(cost, structure.combine(cost, amount));
    } while (advance(position));
  }

  /**
   * The paper's AC-Extend: raises each tuple with a value as far as goes unnoticed beside its unary
   * costs, which is to an absorbing element. Returns whether any rose.
   *
   * @param raised hears of each such tuple, in an array that is reused
   */
  public boolean raise(int position, int value, Consumer<int[]> raised) {
    boolean any = false;
    start(position, value);
    do {
      long cost = cost(walked);
      long beside = unaryCosts(ALL);
      if (replace(cost, structure.difference(structure.combine(cost, beside), beside))) {
        raised.accept(walked);
        any = true;
      }
    } while (advance(position));
    return any;
  }

  private boolean replace(long cost, long replacement) {
    if (replacement != cost) {
      changed.set(walked, replacement);
    }
    return replacement != cost;
  }

  private long unaryCosts(int except) {
    long sum = 0;
    for (int position = 0; position < scope.length; position++) {
      if (position != except) {
        sum = structure.combine(sum, storage.unaryCost(scope[position], walked[position]));
      }
    }
    return sum;
  }

  private void start(int fixed, int value) {
    for (int position = 0; position < scope.length; position++) {
      walked[position] = position == fixed ? value : storage.nextValue(scope[position], 0);
    }
  }

  private boolean advance(int fixed) {
    for (int position = scope.length - 1; position >= 0; position--) {
      if (position != fixed) {
        walked[position] = storage.nextValue(scope[position], walked[position] + 1);
        if (walked[position] >= 0) {
          return true;
        }
        walked[position] = storage.nextValue(scope[position], 0);
      }
    }
    return false;
  }
}
