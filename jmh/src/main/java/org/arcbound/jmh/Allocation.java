package org.arcbound.jmh;

import org.arcbound.solver.Kernel;
import org.arcbound.solver.Solver;
import org.openjdk.jmh.annotations.Param;

/**
 * One search cut off at two lengths, to be run with {@code -prof gc}. Building the network and
 * reporting solutions allocate, so the bytes per node are the difference of the two runs' {@code
 * gc.alloc.rate.norm} over the difference of their nodes.
 */
public class Allocation extends SearchBenchmark {
  @Param({"fmin", "ac", "dac", "fdac", "edac", "sweep"})
  String bound = "";

  @Param({"5000", "50000"})
  long nodeLimit;

  /** The vector kernel boxes its vectors until C2 has compiled it, so give it time to warm up. */
  @Param({"VECTOR", "PLAIN"})
  Kernel kernel = Kernel.AUTO;

  @Override
  String maxCsp() {
    return "variables=30,values=10,density=50,tightness=85";
  }

  @Override
  Solver configure(Solver plainSearch) {
    return plainSearch.withBound(bound).withKernel(kernel).withNodeLimit(nodeLimit);
  }
}
