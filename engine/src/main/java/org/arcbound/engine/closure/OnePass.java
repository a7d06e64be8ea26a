package org.arcbound.engine.closure;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.arcbound.engine.closure.Vcsp.Arc;

/**
 * The paper's algorithm for strictly monotonic structures: classical arc consistency on the
 * underlying CSP, then one projection for each value of each arc.
 *
 * <p>As printed, it takes minima over tuples whose other values are deleted, and so can project too
 * little. Here deleting a value extends its ⊤, at the price of one Δ for each of its functions.
 */
final class OnePass {
  private record Deletion(int variable, int value) {}

  private final Vcsp vcsp;
  private final long top;
  private final Queue<Deletion> deletions = new ArrayDeque<>();

  private OnePass(Vcsp vcsp) {
    this.vcsp = vcsp;
    top = vcsp.structure().top();
  }

  static void enforce(Vcsp vcsp) {
    new OnePass(vcsp).enforceOnUnderlyingCsp();
    for (List<Arc> arcs : vcsp.functions()) {
      for (Arc arc : arcs) {
        for (int value = 0; value < vcsp.size(arc.head()); value++) {
          vcsp.project(arc, value);
        }
      }
    }
  }

  private void enforceOnUnderlyingCsp() {
    for (int variable = 0; variable < vcsp.variableCount(); variable++) {
      for (int value = 0; value < vcsp.size(variable); value++) {
        if (vcsp.unaryCost(variable, value) == top) {
          deletions.add(new Deletion(variable, value));
        }
      }
    }
    vcsp.functions().forEach(this::revise);
    while (!deletions.isEmpty()) {
      Deletion deletion = deletions.remove();
      for (Arc arc : vcsp.arcsOnto(deletion.variable())) {
        vcsp.extend(arc, deletion.value());
        revise(vcsp.siblings(arc));
      }
    }
  }

  private void revise(List<Arc> arcs) {
    for (Arc arc : arcs) {
      for (int value = 0; value < vcsp.size(arc.head()); value++) {
        if (vcsp.unaryCost(arc.head(), value) < top
            && arc.function().minimum(arc.position(), value) == top) {
          vcsp.project(arc, value);
          deletions.add(new Deletion(arc.head(), value));
        }
      }
    }
  }
}
