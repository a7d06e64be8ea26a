/**
 * Closures without search: the algorithms and definitions of Cooper and Schiex, "Arc consistency
 * for soft constraints", and what any lower bound makes of a problem at the root.
 */
@NullMarked
package org.arcbound.engine.closure;

import org.jspecify.annotations.NullMarked;
