/** How costs combine: valuation structures and their laws. */
@NullMarked
package org.arcbound.engine.valuation;

import org.jspecify.annotations.NullMarked;
