package org.arcbound.cli;

import java.time.Duration;
import org.arcbound.solver.Result;
import org.jspecify.annotations.Nullable;

/**
 * How a run of solve ended.
 *
 * @param result null if the run was stopped while it read the file
 * @param time the whole run, reading included
 */
record Outcome(@Nullable Result result, Duration time) {}
