/**
 * Cost functions under Project and Extend for any valuation structure, by ⊕ and ⊖ alone. The
 * general network and the paper's closures both keep their functions here.
 */
@NullMarked
package org.arcbound.engine.general;

import org.jspecify.annotations.NullMarked;
