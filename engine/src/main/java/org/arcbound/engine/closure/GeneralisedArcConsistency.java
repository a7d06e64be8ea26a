package org.arcbound.engine.closure;

import java.util.ArrayDeque;
import java.util.Queue;
import org.arcbound.engine.closure.Vcsp.Arc;

/** The paper's procedure GAC, for any fair structure. */
final class GeneralisedArcConsistency {
  /** An element (t, P, α) of the queue Q. */
  private sealed interface Rise {}

  private record OfValue(int variable, int value, long cost) implements Rise {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record OfTuple(Arc arc, int[] tuple) implements Rise {}

  private final Vcsp vcsp;
  private final Queue<Rise> queue = new ArrayDeque<>();

  private GeneralisedArcConsistency(Vcsp vcsp) {
    this.vcsp = vcsp;
  }

  static void enforce(Vcsp vcsp) {
    GeneralisedArcConsistency gac = new GeneralisedArcConsistency(vcsp);
    gac.initialise();
    gac.propagate();
  }

  private void initialise() {
    for (int variable = 0; variable < vcsp.variableCount(); variable++) {
      for (int value = 0; value < vcsp.size(variable); value++) {
        for (Arc arc : vcsp.arcsOnto(variable)) {
          acExtend(arc, value);
          acProject(arc, value);
        }
      }
    }
  }

  private void propagate() {
    while (!queue.isEmpty()) {
      Rise rise = queue.remove();
      if (rise instanceof OfValue of && vcsp.unaryCost(of.variable(), of.value()) == of.cost()) {
        vcsp.arcsOnto(of.variable()).forEach(arc -> acExtend(arc, of.value()));
      } else if (rise instanceof OfTuple of) {
        for (Arc arc : vcsp.siblings(of.arc())) {
          acProject(arc, of.tuple()[arc.position()]);
        }
      }
    }
  }

  private void acProject(Arc arc, int value) {
    if (vcsp.project(arc, value)) {
      queue.add(new OfValue(arc.head(), value, vcsp.unaryCost(arc.head(), value)));
    }
  }

  private void acExtend(Arc arc, int value) {
    vcsp.raise(arc, value, tuple -> queue.add(new OfTuple(arc, tuple.clone())));
  }
}
