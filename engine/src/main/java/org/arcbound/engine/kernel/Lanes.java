package org.arcbound.engine.kernel;

import java.util.Arrays;

/**
 * The memory that kernels work on: all rows in one flat array, the binary tables in another, and a
 * trail that saves a whole row the first time a node writes to it.
 *
 * <p>A Δ may drift and wrap around. That is harmless as long as only costs, never Δs, are compared.
 * The lanes of removed values hold rubbish.
 */
public abstract sealed class Lanes permits IntLanes, LongLanes {
  /** A share is a number of these parts of the whole. */
  public static final int SHARE_BITS = 10;

  /** The live values of all variables, a bit each. */
  public final long[] live;

  /** Where kernels leave the amounts of a move, as long as the longest row. */
  public final Row amounts;

  /** As long as the longest row, and always 0. */
  public final Row zeros;

  /** One vector of the largest number that a lane holds. */
  public final Row ceiling;

  private final int padding;
  private int used;
  private Row[] savedRows = new Row[64];
  private int[] earlierDepths = new int[64];
  private int savedCount;
  private int savedLanes;
  private int[] marks = new int[64];
  private int depth;

  Lanes(long[] live, int padding, int longest) {
    this.live = live;
    this.padding = padding;
    this.amounts = place(longest, 0);
    this.zeros = place(longest, 0);
    this.ceiling = place(1, 0);
  }

  /** A domain's size padded to whole vectors. */
  public final int padded(int size) {
    return (size + padding - 1) / padding * padding;
  }

  /** Lays out a row of zeros. Call {@link #allocate} after the last. */
  public final Row place(int size, int word) {
    Row row = new Row(used, padded(size), word);
    if ((long) used + row.length > Integer.MAX_VALUE - 8) {
      throw new OutOfMemoryError("The problem's Δ tables do not fit one array");
    }
    used += row.length;
    return row;
  }

  /** Makes room for the rows placed. */
  public final void allocate() {
    allocate(used);
  }

  abstract void allocate(int laneCount);

  /** Stores a table whose rows are padded, and returns where it starts. */
  public abstract int addTable(long[] costs);

  /** One lane of a row. */
  public abstract long get(Row row, int value);

  /** Sets one lane of a scratch row. */
  public abstract void set(Row row, int value, long cost);

  /** Adds to one lane of a row that has been saved. */
  public abstract void add(Row row, int value, long amount);

  /** Copies one row over another. */
  public abstract void copy(Row from, Row to);

  /** A sum of lanes as a lane would hold it, which undoes any wrap-around among its terms. */
  public abstract long narrow(long sum);

  /** The kernel in plain Java. */
  public abstract RowKernel plainKernel();

  /** Lanes with a copy of these rows and no trail, on which another thread can run a kernel. */
  public abstract Lanes snapshot();

  abstract void copyToTrail(Row row, int at);

  abstract void copyFromTrail(Row row, int at);

  /** Call before writing to a row. */
  public final void save(Row row) {
    if (row.savedAt != depth) {
      record(row);
    }
  }

  private void record(Row row) {
    if (savedCount == savedRows.length) {
      savedRows = Arrays.copyOf(savedRows, 2 * savedCount);
      earlierDepths = Arrays.copyOf(earlierDepths, 2 * savedCount);
    }
    savedRows[savedCount] = row;
    earlierDepths[savedCount++] = row.savedAt;
    row.savedAt = depth;
    copyToTrail(row, savedLanes);
    savedLanes += row.length;
  }

  /** Opens a level. */
  public final void push() {
    if (depth == marks.length) {
      marks = Arrays.copyOf(marks, 2 * depth);
    }
    marks[depth++] = savedCount;
  }

  /** Puts back the rows written since the matching {@link #push}. */
  public final void pop() {
    int mark = marks[--depth];
    while (savedCount > mark) {
      Row row = savedRows[--savedCount];
      row.savedAt = earlierDepths[savedCount];
      savedLanes -= row.length;
      copyFromTrail(row, savedLanes);
    }
  }
}
