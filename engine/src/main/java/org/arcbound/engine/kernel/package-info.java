/**
 * Rows of costs and the loops over them. Only this package knows about lanes, and only it comes in
 * variants, which give the same bits for every live value. The classes for 32 and 64 bits are
 * twins, because Java has no generics over primitives: change them together.
 */
@NullMarked
package org.arcbound.engine.kernel;

import org.jspecify.annotations.NullMarked;
