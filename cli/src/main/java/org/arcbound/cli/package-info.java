/**
 * The {@code arcbound} command: a file for each subcommand, which parses options, calls the library
 * and prints. Nothing here is a Java API.
 */
@NullMarked
package org.arcbound.cli;

import org.jspecify.annotations.NullMarked;
