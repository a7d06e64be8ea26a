package org.arcbound.engine.plugin;

/** A direction along the planned order of the variables. */
public enum Side {
  /** Toward the variables instantiated first. */
  EARLIER,
  /** Toward the variables instantiated last. */
  LATER;

  /** The other direction. */
  public Side opposite() {
    return this == EARLIER ? LATER : EARLIER;
  }
}
