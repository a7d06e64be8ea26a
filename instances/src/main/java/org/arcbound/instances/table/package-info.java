/**
 * What readers build tables from: listed tuples, real numbers, and functions named by a keyword.
 */
@NullMarked
package org.arcbound.instances.table;

import org.jspecify.annotations.NullMarked;
