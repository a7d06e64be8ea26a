/** Lower bounds, a class each: policies for choosing moves on a network. */
@NullMarked
package org.arcbound.bounds;

import org.jspecify.annotations.NullMarked;
