package org.arcbound.conformance;

import static org.arcbound.engine.plugin.Network.NONE;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Function;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.Propagator;
import org.junit.jupiter.api.Test;

class FaultyBoundsTest {
  private record Faulty(Needs needs, Function<Network, Propagator> policy) implements LowerBound {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public Propagator attach(Network network) {
      return policy.apply(network);
    }
  }

  private static Conformance kit(Function<Network, Propagator> policy) {
    return Conformance.of(new Faulty(LowerBound.Needs.SUMS, policy));
  }

  private static AssertionError assertCaught(String verdict, Conformance kit) {
    AssertionError error = assertThrows(AssertionError.class, kit::check);
    String message = error.getMessage();
    assertTrue(message.startsWith("Bound \"faulty\" " + verdict), message);
    long functions = message.lines().filter(line -> line.startsWith("  c(")).count();
    assertTrue(functions <= 2, "not shrunk: " + message);
    return error;
  }

  private static long minima(Network network) {
    long sum = 0;
    for (int f = 0; f < network.functionCount(); f++) {
      sum = network.combine(sum, network.minimum(f));
    }
    return sum;
  }

  @Test
  void oneThatOverestimates() {
    assertCaught("is unsound", kit(network -> () -> network.constant() + 2 * minima(network)));
  }

  @Test
  void oneThatRemovesAGoodValue() {
    Function<Network, Propagator> greedy =
        network ->
            () -> {
              for (int x = network.nextRaised(); x != NONE; x = network.nextRaised()) {
                if (network.contains(x, 0) && network.unaryCost(x, 0) > 0) {
                  network.remove(x, 0);
                }
              }
              return network.constant();
            };
    assertCaught("is unsound", kit(greedy));
  }

  /** Moves cannot change a total, so cost is lost by leaving a negative one behind. */
  @Test
  void oneThatLosesCost() {
    Function<Network, Propagator> overdrawing =
        network ->
            () -> {
              for (int x = network.nextShrunk(); x != NONE; x = network.nextShrunk()) {
                for (int arc : network.arcsOnto(x)) {
                  network.shift(arc, network.nextValue(x, 0), -1);
                }
              }
              return network.constant();
            };
    assertCaught("does not keep equivalence", kit(overdrawing));
  }

  /** It projects each arc once and never again, which is sound but differs after a backtrack. */
  @Test
  void oneThatKeepsStateOffTheTrail() {
    Function<Network, Propagator> forgetful =
        network -> {
          int[] seenAtSize = new int[network.variableCount()];
          return () -> {
            for (int x = network.nextShrunk(); x != NONE; x = network.nextShrunk()) {
              if (seenAtSize[x] == 0 || network.size(x) < seenAtSize[x]) {
                seenAtSize[x] = network.size(x);
                for (int arc : network.arcsOnto(x)) {
                  network.project(network.firstArc(network.function(arc)));
                }
              }
            }
            return network.constant();
          };
        };
    assertCaught("keeps state off the trail", kit(forgetful));
    kit(forgetful).allowingMemory().withProblems(50).check();
  }

  @Test
  void oneWhoseStaleStateIsUnsoundEvenIfMemoryIsAllowed() {
    Function<Network, Propagator> stale =
        network -> {
          long[] best = {0};
          return () -> best[0] = Math.max(best[0], network.constant());
        };
    assertCaught("is unsound", kit(stale).allowingMemory());
  }

  @Test
  void oneThatThrows() {
    Conformance kit = kit(network -> () -> network.unaryCost(1, 0) * 0);
    assertInstanceOf(IndexOutOfBoundsException.class, assertCaught("throws", kit).getCause());
  }
}
