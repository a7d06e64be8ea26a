package org.arcbound.jmh;

import org.arcbound.solver.Kernel;
import org.arcbound.solver.Solver;
import org.openjdk.jmh.annotations.Param;

/** The same nodes on the vector kernel and on the plain one. */
public class VectorGain extends SearchBenchmark {
  @Param({"fdac", "edac", "sweep"})
  String bound = "";

  @Param({"VECTOR", "PLAIN"})
  Kernel kernel = Kernel.AUTO;

  @Param({"10", "30"})
  int values;

  @Override
  String maxCsp() {
    return "variables=30,density=50,tightness=85,values=" + values;
  }

  @Override
  Solver configure(Solver plainSearch) {
    return plainSearch.withBound(bound).withKernel(kernel).withNodeLimit(5_000);
  }
}
