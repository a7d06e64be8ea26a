package org.arcbound.engine.plugin;

/** Something that a user can ask for by name. It holds no state of a solve, so threads share it. */
public interface Plugin {
  /** The name that selects it, such as "fdac". */
  String name();

  /** One line on what it does. */
  default String description() {
    return "";
  }
}
