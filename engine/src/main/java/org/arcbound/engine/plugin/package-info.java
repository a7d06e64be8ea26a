/**
 * What a plug-in implements (a lower bound, a variable order, a value order) and the network that
 * it works on. Plug-ins are found by name through {@link java.util.ServiceLoader}.
 */
@NullMarked
package org.arcbound.engine.plugin;

import org.jspecify.annotations.NullMarked;
