/** Solves problems: the immutable {@link org.arcbound.solver.Solver} and what it returns. */
@NullMarked
package org.arcbound.solver;

import org.jspecify.annotations.NullMarked;
