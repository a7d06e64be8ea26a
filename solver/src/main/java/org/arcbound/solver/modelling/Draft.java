package org.arcbound.solver.modelling;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.arcbound.engine.model.Variable;

/** The tables and hidden variables of one rule, which join the model only if all goes well. */
final class Draft {
  private final String name;
  private final List<Factor> factors = new ArrayList<>();
  private final List<Integer> hiddenSizes = new ArrayList<>();

  /** A table on variables: visible ones by index, and the draft's k-th hidden one as −1 − k. */
  record Factor(ImmutableIntArray scope, Penalties penalties) {}

  Draft(String name) {
    this.name = name;
  }

  String name() {
    return name;
  }

  List<Factor> factors() {
    return factors;
  }

  List<Integer> hiddenSizes() {
    return hiddenSizes;
  }

  /** Adds a hidden variable and returns what stands for it in a scope. */
  int hiddenVariable(int size) {
    hiddenSizes.add(size);
    return -hiddenSizes.size();
  }

  void add(ImmutableIntArray scope, Penalties penalties) {
    factors.add(new Factor(scope, penalties));
  }

  void add(List<? extends Variable<?>> scope, Penalties penalties) {
    add(ImmutableIntArray.copyOf(scope.stream().mapToInt(Variable::index)), penalties);
  }

  void addConstant(long penalty) {
    add(List.of(), Penalties.constant(penalty));
  }

  static ImmutableIntArray sizes(List<? extends Variable<?>> scope) {
    return ImmutableIntArray.copyOf(scope.stream().mapToInt(Variable::size));
  }

  IllegalArgumentException mistake(String what) {
    return new IllegalArgumentException("Rule \"" + name + "\": " + what);
  }

  /** Runs the user's code or converts the user's number, and says where if that fails. */
  <R> R attempt(Supplier<R> action, Supplier<String> place) {
    try {
      return action.get();
    } catch (RuntimeException e) {
      String at = place.get().isEmpty() ? "" : " at " + place.get();
      boolean explained = e instanceof IllegalArgumentException && e.getMessage() != null;
      throw new IllegalArgumentException(
          "Rule \"" + name + "\"" + at + ": " + (explained ? e.getMessage() : e), e);
    }
  }

  <R> R attempt(Supplier<R> action) {
    return attempt(action, () -> "");
  }
}
