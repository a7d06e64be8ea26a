/** Branch and bound: dives, open subproblems, clusters and limits. */
@NullMarked
package org.arcbound.engine.search;

import org.jspecify.annotations.NullMarked;
