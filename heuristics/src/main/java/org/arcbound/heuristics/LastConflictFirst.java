package org.arcbound.heuristics;

import static org.arcbound.engine.plugin.Network.NONE;

import org.arcbound.engine.plugin.Network;

/**
 * Chooses a variable whose decision failed again for as long as it is free, and otherwise by score
 * (Lecoutre, Sais, Tabary and Vidal 2009). That finds the decision which caused the failure sooner.
 */
abstract class LastConflictFirst extends LowestScore {
  private int lastConflict = NONE;

  LastConflictFirst(Network network) {
    super(network);
  }

  /** Updates the scores after a decision on this variable has failed. */
  abstract void learn(int variable);

  @Override
  public int select(int from, int to) {
    if (lastConflict != NONE && network.isFree(lastConflict)) {
      int rank = network.rank(lastConflict);
      if (rank >= from && rank < to) {
        return lastConflict;
      }
    }
    lastConflict = NONE;
    return super.select(from, to);
  }

  @Override
  public void onFailure(int variable) {
    lastConflict = variable;
    learn(variable);
  }
}
