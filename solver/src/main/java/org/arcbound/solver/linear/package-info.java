/**
 * Branch and bound on linear relaxations, for problems that are integer programmes. A {@link
 * org.arcbound.solver.linear.LinearForm} states the problem as one, and a {@link
 * org.arcbound.solver.linear.SimplexSearch} searches some of its values, or all. {@link
 * org.arcbound.solver.linear.CoreChoice} says which are worth it.
 */
@NullMarked
package org.arcbound.solver.linear;

import org.jspecify.annotations.NullMarked;
