package org.arcbound.experiments;

import java.util.Locale;

/** The columns of results.csv, in order. */
enum Column {
  INSTANCE,
  CONFIGURATION,
  STATUS,
  COST,
  ROOT_BOUND,
  DUAL_BOUND,
  NODES,
  SECONDS,
  DIRECTION,
  PARAMETERS,
  MESSAGE,
  SETTINGS,
  INSTANCE_DIGEST,
  CONFIGURATION_DIGEST,
  MACHINE,
  /** Comes last, so that a row which has it was written to its end. */
  FORMAT;

  String heading() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isNumeric() {
    return switch (this) {
      case COST, ROOT_BOUND, DUAL_BOUND, NODES, SECONDS, FORMAT -> true;
      default -> false;
    };
  }
}
