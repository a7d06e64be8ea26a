/** The shape of a problem's constraint graph: elimination orders and tree decompositions. */
@NullMarked
package org.arcbound.engine.graph;

import org.jspecify.annotations.NullMarked;
