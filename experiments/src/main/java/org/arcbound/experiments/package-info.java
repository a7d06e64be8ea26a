/**
 * Fair comparisons of bounds and orders. An {@link org.arcbound.experiments.Experiment} runs each
 * configuration on each instance, keeps a row per run in a file from which it can resume, and draws
 * a report.
 */
@NullMarked
package org.arcbound.experiments;

import org.jspecify.annotations.NullMarked;
