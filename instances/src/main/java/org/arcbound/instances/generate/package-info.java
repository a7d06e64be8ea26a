/**
 * Seeded random problems. Start at {@link
 * org.arcbound.instances.generate.GeneratedInstance#expand}.
 */
@NullMarked
package org.arcbound.instances.generate;

import org.jspecify.annotations.NullMarked;
