/** Which variable to branch on, and which value to try first. */
@NullMarked
package org.arcbound.heuristics;

import org.jspecify.annotations.NullMarked;
