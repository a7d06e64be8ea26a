package org.arcbound.engine.kernel.vector;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.arcbound.engine.kernel.BinaryArc;
import org.arcbound.engine.kernel.Lanes;
import org.arcbound.engine.kernel.LongLanes;
import org.arcbound.engine.kernel.Row;
import org.arcbound.engine.kernel.RowKernel;

/** The kernel on 64-bit lanes with the Vector API. */
public final class VectorLongKernel implements RowKernel {
  /** Rows are padded to 256 bits, and a species that the processor lacks is very slow. */
  private static final VectorSpecies<Long> SPECIES =
      LongVector.SPECIES_PREFERRED.length() >= LongLanes.PADDING
          ? LongVector.SPECIES_256
          : LongVector.SPECIES_128;

  private static final int STEP = SPECIES.length();

  /**
   * For each pattern of live bits, a vector with all ones in the live lanes. A look-up, because JDK
   * 17 does not compile a mask made from bits.
   */
  private static final long[] MASKS = masks();

  private final long[] rows;
  private final long[] tables;
  private final long[] live;
  private final int amounts;

  /** A kernel on these lanes. */
  public VectorLongKernel(LongLanes lanes) {
    rows = lanes.rows;
    tables = lanes.tables;
    live = lanes.live;
    amounts = lanes.amounts.offset;
  }

  private static long[] masks() {
    long[] masks = new long[STEP * (1 << STEP)];
    for (int lane = 0; lane < masks.length; lane++) {
      masks[lane] = -(((lane / STEP) >> (lane % STEP)) & 1);
    }
    return masks;
  }

  @Override
  public boolean minima(BinaryArc arc, Row extra) {
    Row delta = arc.delta();
    Row other = arc.otherDelta();
    boolean raises = false;
    for (int a = 0; a < delta.length; a += STEP) {
      LongVector own = load(delta.offset + a);
      LongVector least = LongVector.broadcast(SPECIES, Long.MAX_VALUE);
      for (int base = 0; base < other.length; base += Long.SIZE) {
        for (long left = live[other.word + (base >> 6)]; left != 0; left &= left - 1) {
          int b = base + Long.numberOfTrailingZeros(left);
          LongVector costs =
              LongVector.fromArray(SPECIES, tables, arc.table() + b * delta.length + a);
          least = least.min(costs.sub(own).add(rows[extra.offset + b] - rows[other.offset + b]));
        }
      }
      least.intoArray(rows, amounts + a);
      raises |= least.and(mask(delta, a)).compare(VectorOperators.GT, 0).anyTrue();
    }
    return raises;
  }

  @Override
  public void project(BinaryArc arc) {
    Row delta = arc.delta();
    Row other = arc.otherDelta();
    for (int a = 0; a < delta.length; a += STEP) {
      LongVector own = load(delta.offset + a);
      LongVector least = LongVector.broadcast(SPECIES, Long.MAX_VALUE);
      for (int base = 0; base < other.length; base += Long.SIZE) {
        for (long left = live[other.word + (base >> 6)]; left != 0; left &= left - 1) {
          int b = base + Long.numberOfTrailingZeros(left);
          LongVector costs =
              LongVector.fromArray(SPECIES, tables, arc.table() + b * delta.length + a);
          least = least.min(costs.sub(own).sub(rows[other.offset + b]));
        }
      }
      own.add(least).intoArray(rows, delta.offset + a);
      load(arc.unary().offset + a).add(least).intoArray(rows, arc.unary().offset + a);
    }
  }

  @Override
  public void move(Row unary, Row delta) {
    for (int a = 0; a < unary.length; a += STEP) {
      LongVector amount = load(amounts + a);
      load(unary.offset + a).add(amount).intoArray(rows, unary.offset + a);
      load(delta.offset + a).add(amount).intoArray(rows, delta.offset + a);
    }
  }

  @Override
  public void shareOut(Row unary, int share) {
    for (int a = 0; a < unary.length; a += STEP) {
      // In two parts, because the whole product could overflow.
      LongVector costs = load(unary.offset + a);
      LongVector high = costs.lanewise(VectorOperators.LSHR, Lanes.SHARE_BITS).mul(share);
      LongVector low = costs.and((1 << Lanes.SHARE_BITS) - 1).mul(share);
      high.add(low.lanewise(VectorOperators.LSHR, Lanes.SHARE_BITS))
          .neg()
          .intoArray(rows, amounts + a);
    }
  }

  @Override
  public long lower(Row unary) {
    // The distance from the largest lane value, which a mask makes 0, is greatest for the least
    // cost.
    LongVector distance = LongVector.zero(SPECIES);
    LongVector largest = LongVector.broadcast(SPECIES, Long.MAX_VALUE);
    for (int a = 0; a < unary.length; a += STEP) {
      distance = distance.max(largest.sub(load(unary.offset + a)).and(mask(unary, a)));
    }
    long least = Long.MAX_VALUE - distance.reduceLanes(VectorOperators.MAX);
    for (int a = 0; a < unary.length; a += STEP) {
      load(unary.offset + a).sub(least).intoArray(rows, unary.offset + a);
    }
    return least;
  }

  @Override
  public boolean exceeds(Row unary, long limit) {
    boolean exceeds = false;
    for (int a = 0; a < unary.length; a += STEP) {
      exceeds |=
          load(unary.offset + a).and(mask(unary, a)).compare(VectorOperators.GT, limit).anyTrue();
    }
    return exceeds;
  }

  private LongVector load(int offset) {
    return LongVector.fromArray(SPECIES, rows, offset);
  }

  private LongVector mask(Row row, int a) {
    int bits = (int) (live[row.word + (a >> 6)] >>> a) & ((1 << STEP) - 1);
    return LongVector.fromArray(SPECIES, MASKS, bits * STEP);
  }
}
