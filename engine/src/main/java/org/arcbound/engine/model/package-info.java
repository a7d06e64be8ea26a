/** The immutable problem: its variables, cost functions and solutions. */
@NullMarked
package org.arcbound.engine.model;

import org.jspecify.annotations.NullMarked;
