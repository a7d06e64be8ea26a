package org.arcbound.experiments;

import java.time.Duration;

/**
 * How far an experiment has come. Runs that an earlier call finished are not counted.
 *
 * @param last the run that has just ended, which is on disk
 * @param done how many runs have ended
 * @param total how many runs there are to make
 * @param elapsed the time since the first one began
 */
public record Progress(Row last, int done, int total, Duration elapsed) {
  /** An estimate of the time left. Instances run in a shuffled order, which makes it a fair one. */
  public Duration remaining() {
    return elapsed.dividedBy(done).multipliedBy(total - done);
  }
}
