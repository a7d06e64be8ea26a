/**
 * From the bytes of a file to tokens: unpacking, decoding, limits, and errors that know their line.
 */
@NullMarked
package org.arcbound.instances.text;

import org.jspecify.annotations.NullMarked;
