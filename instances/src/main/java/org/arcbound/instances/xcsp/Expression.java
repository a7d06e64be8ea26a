package org.arcbound.instances.xcsp;

import java.util.List;

/** An integer expression over the positions of a tuple. Equal expressions share one table. */
sealed interface Expression {
  long value(int[] tuple);

  /** A bound on its absolute value. */
  double magnitude();

  /** A number. */
  record Constant(long number) implements Expression {
    @Override
    public long value(int[] tuple) {
      return number;
    }

    @Override
    public double magnitude() {
      return Math.abs((double) number);
    }
  }

  /** The value of the variable at a position. */
  record Position(int position, Domain domain) implements Expression {
    @Override
    public long value(int[] tuple) {
      return domain.value(tuple[position]);
    }

    @Override
    public double magnitude() {
      return (double) domain.magnitude();
    }
  }

  /** An operator on its operands. */
  record Call(Operator operator, List<Expression> operands, double magnitude)
      implements Expression {
    @Override
    public long value(int[] tuple) {
      long[] values = new long[operands.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = operands.get(i).value(tuple);
      }
      return operator.apply(values);
    }
  }
}
