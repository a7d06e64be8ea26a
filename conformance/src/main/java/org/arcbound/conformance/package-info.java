/** A kit that tells, in one call from any test framework, whether a lower bound is sound. */
@NullMarked
package org.arcbound.conformance;

import org.jspecify.annotations.NullMarked;
