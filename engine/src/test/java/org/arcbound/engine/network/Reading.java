package org.arcbound.engine.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.Side;

/** What a network holds, found by asking it about every assignment. */
final class Reading {
  private final Network network;
  private final int[][] assignments;

  Reading(Network network, int[][] assignments) {
    this.network = network;
    this.assignments = assignments;
  }

  boolean isLive(int[] assignment) {
    for (int variable = 0; variable < assignment.length; variable++) {
      if (!network.contains(variable, assignment[variable])) {
        return false;
      }
    }
    return true;
  }

  Stream<int[]> live() {
    return Stream.of(assignments).filter(this::isLive);
  }

  int[] values(int variable) {
    return IntStream.rangeClosed(0, network.initialSize(variable))
        .filter(value -> network.contains(variable, value))
        .toArray();
  }

  long[] unaries(int variable) {
    return IntStream.of(values(variable)).mapToLong(a -> network.unaryCost(variable, a)).toArray();
  }

  IntStream scope(int function) {
    int first = network.firstArc(function);
    return IntStream.range(first, first + network.arity(function)).map(network::head);
  }

  long cost(int function, int[] assignment) {
    int[] tuple = new int[network.arity(function)];
    Arrays.setAll(tuple, k -> assignment[network.head(network.firstArc(function) + k)]);
    return network.cost(function, tuple);
  }

  /** c∅, the unary costs and the functions' costs. */
  long[] parts(int[] assignment) {
    long[] parts = new long[1 + assignment.length + network.functionCount()];
    parts[0] = network.constant();
    for (int variable = 0; variable < assignment.length; variable++) {
      parts[1 + variable] = network.unaryCost(variable, assignment[variable]);
    }
    for (int f = 0; f < network.functionCount(); f++) {
      parts[1 + assignment.length + f] = cost(f, assignment);
    }
    return parts;
  }

  /** For each live value of an arc's head, its cheapest tuple, with the others' unaries or not. */
  long[] minima(int arc, boolean withUnaries) {
    int head = network.head(arc);
    int function = network.function(arc);
    int[] others = scope(function).filter(other -> withUnaries && other != head).toArray();
    long[] least = new long[network.initialSize(head)];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int[] t : live().toList()) {
      long cost = cost(function, t);
      for (int other : others) {
        cost = network.combine(cost, network.unaryCost(other, t[other]));
      }
      least[t[head]] = Math.min(least[t[head]], cost);
    }
    return IntStream.of(values(head)).mapToLong(a -> least[a]).toArray();
  }

  /** The arcs onto a variable whose function is active and has a free variable on this side. */
  int[] arcs(int variable, Side side) {
    int sign = side == Side.LATER ? 1 : -1;
    return IntStream.of(network.arcsOnto(variable))
        .filter(arc -> network.isActive(network.function(arc)))
        .filter(
            arc ->
                scope(network.function(arc))
                    .filter(network::isFree)
                    .anyMatch(other -> sign * (network.rank(other) - network.rank(variable)) > 0))
        .toArray();
  }

  int valueCount() {
    return IntStream.range(0, network.variableCount()).map(network::size).sum();
  }

  List<Integer> digest() {
    LongStream costs = live().flatMapToLong(t -> LongStream.of(parts(t)));
    return List.of(valueCount(), Arrays.hashCode(costs.toArray()));
  }
}
