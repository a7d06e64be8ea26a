/**
 * States a problem in the application's own terms: typed variables and named rules. Start at {@link
 * org.arcbound.solver.modelling.Model}.
 */
@NullMarked
package org.arcbound.solver.modelling;

import org.jspecify.annotations.NullMarked;
