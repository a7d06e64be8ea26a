package org.arcbound.instances.generate;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.arcbound.engine.model.ProblemBuilder;

/** A kind of random problem: which scopes it draws, and which tables it puts on them. */
enum Family {
  /** Model B: exact numbers of constraints and of violating tuples. */
  MAXCSP("maxcsp", "variables=20,values=5,arity=2,density=50,tightness=50"),
  /** Model A: each scope and each violating tuple is drawn on its own. */
  MAXCSP_A("maxcsp-a", "variables=20,values=5,arity=2,density=50,tightness=50"),
  WEIGHTED("weighted", "variables=20,values=5,arity=2,density=50,tightness=50,max-cost=10"),
  COLOURING("colouring", "variables=20,colours=3,density=30"),
  TREE("tree", "variables=100,values=5,tightness=80,max-cost=10"),
  GRID("grid", "rows=6,columns=6,values=4,tightness=80,max-cost=10");

  private final String label;
  private final String defaults;

  Family(String label, String defaults) {
    this.label = label;
    this.defaults = defaults + ",seed=1";
  }

  static Family named(String label) {
    for (Family family : values()) {
      if (family.label.equals(label)) {
        return family;
      }
    }
    String valid = Arrays.stream(values()).map(Family::label).collect(joining(", "));
    throw new IllegalArgumentException(
        "There is no generator \"" + label + "\". Use one of: " + valid + ".");
  }

  String label() {
    return label;
  }

  String defaults() {
    return defaults;
  }

  /** Whether a number of constraints can stand in for the density. */
  boolean countsExactly() {
    return this == MAXCSP || this == WEIGHTED || this == COLOURING;
  }

  void check(Parameters parameters) {
    parameters.checkRanges();
    if (this == TREE || this == GRID) {
      parameters.checkSize(2L * parameters.variables());
    } else {
      parameters.checkScopes();
      parameters.checkSize(
          countsExactly() ? parameters.constraints() : parameters.possibleScopes());
    }
  }

  ProblemBuilder generate(Parameters parameters) {
    Draw draw = new Draw(parameters);
    return switch (this) {
      case MAXCSP -> draw.problem(draw.countedScopes(), () -> draw.countedTable(1));
      case MAXCSP_A -> draw.problem(draw.independentScopes(), draw::independentTable);
      case WEIGHTED -> draw.problem(draw.countedScopes(), draw::weightedTable);
      case COLOURING -> draw.problem(draw.countedScopes(), draw.sameColour());
      case TREE -> draw.problem(draw.treeScopes(), draw::weightedTable);
      case GRID -> draw.problem(draw.gridScopes(), draw::weightedTable);
    };
  }
}
