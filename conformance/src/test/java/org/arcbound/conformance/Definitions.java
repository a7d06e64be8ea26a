package org.arcbound.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.network.AdditiveNetwork;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.valuation.ValuationStructure;

/** The definitions of the closures on a network, by enumerating its live assignments. */
final class Definitions {
  private final Network network;
  private final ValuationStructure structure;
  private final List<CostFunction> originals;
  private final List<int[]> live = new ArrayList<>();

  Definitions(Network network, Problem problem) {
    this.network = network;
    structure = problem.structure();
    originals = problem.functions().stream().filter(f -> f.arity() >= 2).toList();
    for (Enumeration.Priced each : Enumeration.of(problem).assignments()) {
      if (variables().allMatch(x -> network.contains(x, each.values()[x]))) {
        live.add(each.values());
      }
    }
  }

  boolean hold(String closure) {
    return isNodeConsistent()
        && switch (closure) {
          case "ac" -> isArcConsistent();
          case "dac" -> isDirectional();
          case "fdac" -> isArcConsistent() && isDirectional();
          case "edac" -> hold("fdac") && variables().allMatch(this::hasExistentialSupport);
          default -> throw new IllegalArgumentException(closure);
        };
  }

  private IntStream variables() {
    return IntStream.range(0, network.variableCount());
  }

  private IntStream values(int x) {
    return IntStream.range(0, network.initialSize(x)).filter(a -> network.contains(x, a));
  }

  private IntStream active() {
    return IntStream.range(0, network.functionCount()).filter(network::isActive);
  }

  /** In planned order. */
  private IntStream scope(int f) {
    return IntStream.range(0, network.arity(f)).map(k -> network.head(network.firstArc(f) + k));
  }

  private long cost(int f, int[] t) {
    return network.cost(f, scope(f).map(x -> t[x]).toArray());
  }

  private long unaries(int f, int[] t) {
    return scope(f).mapToLong(x -> network.unaryCost(x, t[x])).reduce(0, network::combine);
  }

  private long withConstant(int x, int a) {
    return network.combine(network.constant(), network.unaryCost(x, a));
  }

  private boolean isNodeConsistent() {
    return variables()
        .allMatch(
            x ->
                values(x).allMatch(a -> withConstant(x, a) <= network.limit())
                    && values(x).anyMatch(a -> withConstant(x, a) == network.constant()));
  }

  private boolean isArcConsistent() {
    return active()
        .allMatch(
            f ->
                hasMaximalTuples(f)
                    && scope(f)
                        .filter(network::isFree)
                        .allMatch(
                            x ->
                                values(x)
                                    .allMatch(
                                        a -> isAllowed(f, x, a) && isSupported(f, x, a, false))));
  }

  /**
   * The paper's first condition, which only the general network meets, and that short of overflow.
   */
  private boolean hasMaximalTuples(int f) {
    if (network instanceof AdditiveNetwork
        || (structure.isAdditive() && structure.top() == Long.MAX_VALUE)) {
      return true;
    }
    return live.stream()
        .allMatch(
            t ->
                cost(f, t)
                    == structure.difference(
                        structure.combine(cost(f, t), unaries(f, t)), unaries(f, t)));
  }

  /** Classical arc consistency on the hard part, however far projections have worn it down. */
  private boolean isAllowed(int f, int x, int a) {
    return live.stream().anyMatch(t -> t[x] == a && originals.get(f).cost(t) < structure.top());
  }

  private boolean isSupported(int f, int x, int a, boolean fully) {
    long own = network.unaryCost(x, a);
    return live.stream()
        .anyMatch(
            t -> t[x] == a && network.combine(cost(f, t), fully ? unaries(f, t) : own) == own);
  }

  private boolean isDirectional() {
    return active()
        .allMatch(
            f -> {
              int x = scope(f).filter(network::isFree).findFirst().orElseThrow();
              return values(x).allMatch(a -> isSupported(f, x, a, true));
            });
  }

  /** Each neighbour gives cost through one function only: the first that has it. */
  private boolean hasExistentialSupport(int x) {
    Set<Integer> claimed = new HashSet<>();
    List<Integer> giving = new ArrayList<>();
    for (int f : Arrays.stream(network.arcsOnto(x)).map(network::function).toArray()) {
      List<Integer> others = scope(f).filter(y -> y != x && network.isFree(y)).boxed().toList();
      if (network.isFree(x)
          && network.isActive(f)
          && others.stream().noneMatch(claimed::contains)) {
        claimed.addAll(others);
        giving.add(f);
      }
    }
    return values(x)
        .anyMatch(
            a ->
                network.unaryCost(x, a) == 0
                    && giving.stream().allMatch(f -> isSupported(f, x, a, true)));
  }
}
