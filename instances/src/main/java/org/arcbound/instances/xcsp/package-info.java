/** Reads XCSP 2.1 and XCSP3. A CSP is read as a Max-CSP: each violated constraint costs 1. */
@NullMarked
package org.arcbound.instances.xcsp;

import org.jspecify.annotations.NullMarked;
