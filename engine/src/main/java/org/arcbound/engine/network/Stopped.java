package org.arcbound.engine.network;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Abandons the preparation of a solve that has been told to stop. It is a type of its own so that a
 * cancellation thrown by the user's code is never mistaken for it.
 */
public final class Stopped extends CancellationException {
  /** Says why. */
  public Stopped() {
    super("The solve was stopped");
  }

  /** Looks at the limits, and throws one if it is time to stop. */
  public static void throwIf(BooleanSupplier stopped) {
    if (stopped.getAsBoolean()) {
      throw new Stopped();
    }
  }
}
