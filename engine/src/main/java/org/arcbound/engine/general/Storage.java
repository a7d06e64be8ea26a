package org.arcbound.engine.general;

import org.arcbound.engine.plugin.Cells;

/** What a {@link CurrentFunction} needs from the problem around it. */
public interface Storage {
  /** The first live value that is at least {@code from}, or −1. */
  int nextValue(int variable, int from);

  /** The current unary cost of a live value. */
  long unaryCost(int variable, int value);

  /** Counts work, in rough steps of a tuple. */
  default void spend(long steps) {}

  /** Cells that are restored on a backtrack, if there is one. */
  Cells newCells(int count);
}
