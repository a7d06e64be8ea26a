package org.arcbound.engine.network;

import java.util.Arrays;
import org.arcbound.engine.plugin.Cells;

/** Writes to arrays, and takes the writes back level by level. Writes at the root are for good. */
final class Trail {
  private int[][] intArrays = new int[64][];
  private int[] intIndices = new int[64];
  private int[] intValues = new int[64];
  private int intCount;

  private long[][] longArrays = new long[64][];
  private int[] longIndices = new int[64];
  private long[] longValues = new long[64];
  private int longCount;

  private int[] intMarks = new int[64];
  private int[] longMarks = new int[64];
  private int depth;

  void set(int[] array, int index, int value) {
    if (depth > 0) {
      if (intCount == intValues.length) {
        intArrays = Arrays.copyOf(intArrays, 2 * intCount);
        intIndices = Arrays.copyOf(intIndices, 2 * intCount);
        intValues = Arrays.copyOf(intValues, 2 * intCount);
      }
      intArrays[intCount] = array;
      intIndices[intCount] = index;
      intValues[intCount++] = array[index];
    }
    array[index] = value;
  }

  void set(long[] array, int index, long value) {
    if (depth > 0) {
      if (longCount == longValues.length) {
        longArrays = Arrays.copyOf(longArrays, 2 * longCount);
        longIndices = Arrays.copyOf(longIndices, 2 * longCount);
        longValues = Arrays.copyOf(longValues, 2 * longCount);
      }
      longArrays[longCount] = array;
      longIndices[longCount] = index;
      longValues[longCount++] = array[index];
    }
    array[index] = value;
  }

  int depth() {
    return depth;
  }

  void push() {
    if (depth == intMarks.length) {
      intMarks = Arrays.copyOf(intMarks, 2 * depth);
      longMarks = Arrays.copyOf(longMarks, 2 * depth);
    }
    intMarks[depth] = intCount;
    longMarks[depth++] = longCount;
  }

  void pop() {
    depth--;
    while (intCount > intMarks[depth]) {
      intCount--;
      intArrays[intCount][intIndices[intCount]] = intValues[intCount];
    }
    while (longCount > longMarks[depth]) {
      longCount--;
      longArrays[longCount][longIndices[longCount]] = longValues[longCount];
    }
  }

  Cells newCells(int count) {
    long[] cells = new long[count];
    return new Cells() {
      @Override
      public long get(int index) {
        return cells[index];
      }

      @Override
      public void set(int index, long value) {
        Trail.this.set(cells, index, value);
      }
    };
  }
}
