package org.arcbound.experiments;

import java.io.Serializable;
import java.util.function.Function;

/** Other machines that an experiment can run on. */
public interface Cluster {
  /**
   * Hands some work to the machines, and returns a function that has one of them do it. The work is
   * serializable, and each machine should keep one copy of it, which remembers that its JVM is
   * warm. The function is called from several threads at once. What it throws becomes an error row.
   */
  <T extends Serializable, R extends Serializable> Function<T, R> deploy(Function<T, R> work);
}
