/** Reads and writes problems and solutions. Start at {@link org.arcbound.instances.Instances}. */
@NullMarked
package org.arcbound.instances;

import org.jspecify.annotations.NullMarked;
