package org.arcbound.solver;

/** Which code runs the loops over values. All give the same nodes and answers. */
public enum Kernel {
  /** Starts plain, and changes to the Vector API if that is there and the solve is long. */
  AUTO,
  /** The Vector API, which needs {@code --add-modules jdk.incubator.vector}. */
  VECTOR,
  /** Plain Java. */
  PLAIN
}
