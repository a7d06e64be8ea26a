/** Small steps from a problem to a smaller one with the same optimum, and the way back. */
@NullMarked
package org.arcbound.solver.presolve;

import org.jspecify.annotations.NullMarked;
