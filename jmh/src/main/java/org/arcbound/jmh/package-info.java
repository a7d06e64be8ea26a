/** JMH benchmarks: nodes and time for each bound, the kernels, and the library's latency. */
@NullMarked
package org.arcbound.jmh;

import org.jspecify.annotations.NullMarked;
