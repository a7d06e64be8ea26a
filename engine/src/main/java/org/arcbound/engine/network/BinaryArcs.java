package org.arcbound.engine.network;

import static org.arcbound.engine.plugin.Network.NONE;

import java.util.ArrayList;
import java.util.List;
import org.arcbound.engine.kernel.BinaryArc;
import org.arcbound.engine.kernel.Row;
import org.jspecify.annotations.Nullable;

/** The arcs of an additive network that the kernels take, and the crisp check that they lack. */
final class BinaryArcs {
  private final AdditiveNetwork network;
  private final @Nullable BinaryArc[] arcs;

  /** By arc, as {@link BinaryTables.Layout#allowed}. */
  private final long[] @Nullable [] allowed;

  BinaryArcs(AdditiveNetwork network) {
    this.network = network;
    arcs = new BinaryArc[network.deltas.length];
    allowed = new long[arcs.length][];
  }

  /** Takes a function on, unless it is not binary or its table is too large. */
  boolean add(int function, BinaryTables tables) {
    BinaryTables.Layout[] layouts =
        network.arity(function) == 2
            ? tables.layOut(network.topology.functions[function].table())
            : null;
    if (layouts == null) {
      return false;
    }
    for (int arc = network.firstArc(function); arc < network.firstArc(function) + 2; arc++) {
      BinaryTables.Layout layout = layouts[network.topology.position[arc]];
      int other = opposite(arc);
      arcs[arc] =
          new BinaryArc(
              network.unaries[network.head(arc)],
              network.deltas[arc],
              network.unaries[network.head(other)],
              network.deltas[other],
              layout.start());
      allowed[arc] = layout.allowed();
    }
    return true;
  }

  /** An arc as the kernels see it, or null if its function has to be walked. */
  @Nullable BinaryArc get(int arc) {
    return arcs[arc];
  }

  /** The arcs whose function is active. */
  BinaryArc[] active() {
    List<BinaryArc> active = new ArrayList<>();
    for (int arc = 0; arc < arcs.length; arc++) {
      if (arcs[arc] != null && network.isActive(network.function(arc))) {
        active.add(arcs[arc]);
      }
    }
    return active.toArray(new BinaryArc[0]);
  }

  /** Excludes the head's values whose live tuples are all forbidden. */
  void excludeForbidden(int arc) {
    long[] allowedBy = allowed[arc];
    if (allowedBy == null) {
      return;
    }
    Row delta = network.deltas[arc];
    int words = Domains.wordsFor(delta.length);
    int other = network.head(opposite(arc));
    for (int word = 0; word < words; word++) {
      long unsupported = network.domains.words[delta.word + word];
      for (int b = network.nextValue(other, 0);
          b != NONE && unsupported != 0;
          b = network.nextValue(other, b + 1)) {
        unsupported &= ~allowedBy[b * words + word];
      }
      network.retain(network.head(arc), word, ~unsupported);
    }
  }

  private int opposite(int arc) {
    return 2 * network.firstArc(network.function(arc)) + 1 - arc;
  }
}
