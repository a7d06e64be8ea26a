/**
 * Kernels on the incubating Vector API. They are loaded by name, and only where that module is
 * present. Methods stay small because C2 boxes every vector in a method that it cannot inline
 * whole.
 */
@NullMarked
package org.arcbound.engine.kernel.vector;

import org.jspecify.annotations.NullMarked;
