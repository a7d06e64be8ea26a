/** One search's working copy of a problem: domains, unary costs, Δ tables and the trail. */
@NullMarked
package org.arcbound.engine.network;

import org.jspecify.annotations.NullMarked;
