package org.arcbound.engine.network;

import java.util.concurrent.CancellationException;

/**
 * Abandons the preparation of a solve that has been told to stop. It is a type of its own so that a
 * cancellation thrown by the user's code is never mistaken for it.
 */
public final class Stopped extends CancellationException {
  /** Says why. */
  public Stopped() {
    super("The solve was stopped");
  }
}
