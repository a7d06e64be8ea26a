/** The front door: modelling, defaults, presolve and threads. */
module org.arcbound.solver {
  requires transitive org.arcbound.engine;
  requires com.google.common;
  requires it.unimi.dsi.fastutil.core;

  exports org.arcbound.solver;
  exports org.arcbound.solver.modelling;
}
