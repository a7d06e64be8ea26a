/** Complete models, each a program in one file. */
@NullMarked
package org.arcbound.examples;

import org.jspecify.annotations.NullMarked;
