package org.arcbound.solver.portfolio;

import java.util.List;
import java.util.SplittableRandom;
import org.arcbound.engine.model.CostFunction;
import org.jspecify.annotations.Nullable;

/** The ways to choose the variables of a patch. Each then fills up with their neighbours. */
enum PatchShape {
  /** The surroundings of a variable. */
  GRAPH {
    @Override
    void seed(Patch patch, int size, int[] assignment, SplittableRandom random) {}
  },

  /** The surroundings of a few functions that cost something. */
  COSTLY {
    @Override
    void seed(Patch patch, int size, int[] assignment, SplittableRandom random) {
      List<CostFunction> functions = patch.problem.functions();
      int wanted = 1 + random.nextInt(3);
      for (int tries = 0; tries < TRIES && wanted > 0; tries++) {
        CostFunction function = functions.get(random.nextInt(functions.size()));
        patch.spend(4L * function.arity() + 8);
        if (function.cost(assignment) > 0) {
          addScope(patch, function, (size + 1) / 2, random);
          wanted--;
        }
      }
    }
  },

  /** The whole scopes of a few wide functions that cross, such as rows and columns. */
  SCOPES {
    @Override
    void seed(Patch patch, int size, int[] assignment, SplittableRandom random) {
      for (int tries = 0; tries < TRIES && patch.size() < size; tries++) {
        CostFunction function = widerOfTwo(patch, someVariable(patch, random), random);
        if (function != null) {
          addScope(patch, function, size, random);
        }
      }
    }
  },

  /**
   * The variables of a function that have one of a few values, such as the jobs of a few agents.
   */
  VALUES {
    @Override
    void seed(Patch patch, int size, int[] assignment, SplittableRandom random) {
      for (int tries = 0; tries < TRIES && patch.size() < size; tries++) {
        CostFunction function = widerOfTwo(patch, someVariable(patch, random), random);
        if (function != null) {
          int value = assignment[function.variable(random.nextInt(function.arity()))];
          int start = random.nextInt(function.arity());
          int end = Math.min(size, patch.size() + (size + 1) / 2);
          for (int k = 0; k < function.arity() && patch.size() < end; k++) {
            int variable = function.variable((start + k) % function.arity());
            if (assignment[variable] == value) {
              patch.add(variable);
            }
          }
          patch.spend(function.arity());
        }
      }
    }
  };

  private static final int TRIES = 64;

  /** A function of more variables than this joins them only loosely. */
  private static final int NARROW = 4;

  abstract void seed(Patch patch, int size, int[] assignment, SplittableRandom random);

  /** Makes a patch of this many variables, which is at most as many as there are. */
  final void grow(Patch patch, int size, int[] assignment, SplittableRandom random) {
    patch.clear();
    seed(patch, size, assignment, random);
    for (int next = 0; patch.size() < size; next++) {
      while (next == patch.size()) {
        patch.add(random.nextInt(assignment.length));
      }
      int variable = patch.variables.getInt(next);
      int degree = patch.occurrences.count(variable);
      // A variable with many neighbours must not fill the patch alone.
      int end = Math.min(size, patch.size() + Math.max(NARROW, size / NARROW));
      for (int k = 0; k < 2 * degree && patch.size() < end; k++) {
        int at = degree <= NARROW * 2 ? k % degree : random.nextInt(degree);
        CostFunction function =
            patch.problem.functions().get(patch.occurrences.function(variable, at));
        addScope(patch, function, Math.min(end, patch.size() + NARROW), random);
      }
    }
  }

  private static int someVariable(Patch patch, SplittableRandom random) {
    return patch.size() == 0
        ? random.nextInt(patch.problem.variableCount())
        : patch.variables.getInt(random.nextInt(patch.size()));
  }

  private static @Nullable CostFunction widerOfTwo(
      Patch patch, int variable, SplittableRandom random) {
    CostFunction wider = null;
    for (int k = 0; k < 2 && patch.occurrences.count(variable) > 0; k++) {
      int at = random.nextInt(patch.occurrences.count(variable));
      CostFunction function =
          patch.problem.functions().get(patch.occurrences.function(variable, at));
      wider = wider == null || function.arity() > wider.arity() ? function : wider;
    }
    return wider;
  }

  /** Adds a run of a function's variables, until the patch has this size. */
  private static void addScope(
      Patch patch, CostFunction function, int size, SplittableRandom random) {
    int start = random.nextInt(Math.max(1, function.arity()));
    int k = 0;
    for (; k < function.arity() && patch.size() < size; k++) {
      patch.add(function.variable((start + k) % function.arity()));
    }
    patch.spend(k + 4L);
  }
}
