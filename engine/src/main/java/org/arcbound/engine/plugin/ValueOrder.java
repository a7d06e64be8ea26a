package org.arcbound.engine.plugin;

/** Decides which value to try first. */
public interface ValueOrder extends Plugin {
  /** Sets up for one search. */
  Selector attach(Network network);

  /** A value order at work on one network. */
  @FunctionalInterface
  interface Selector {
    /**
     * A live value of a free variable.
     *
     * @param remembered its value in the best solution or the hint, which may no longer be live, or
     *     {@link Network#NONE}
     */
    int select(int variable, int remembered);
  }
}
