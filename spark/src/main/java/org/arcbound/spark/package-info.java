/**
 * An application for spark-submit. It spreads an experiment over a cluster a run at a time, and one
 * hard problem a subproblem at a time. Nothing here is an API.
 */
@NullMarked
package org.arcbound.spark;

import org.jspecify.annotations.NullMarked;
