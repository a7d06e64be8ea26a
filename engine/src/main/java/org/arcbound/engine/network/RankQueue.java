package org.arcbound.engine.network;

import static org.arcbound.engine.plugin.Network.NONE;

/** Ranks, highest first, each at most once. A bit set that knows which words may be in use. */
final class RankQueue {
  private final long[] words;
  private int low = Integer.MAX_VALUE;
  private int high = -1;

  RankQueue(int variableCount) {
    words = new long[variableCount / Long.SIZE + 1];
  }

  void add(int rank) {
    int word = rank >> 6;
    words[word] |= 1L << rank;
    low = Math.min(low, word);
    high = Math.max(high, word);
  }

  int poll() {
    for (; high >= low; high--) {
      if (words[high] != 0) {
        int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(words[high]);
        words[high] ^= 1L << bit;
        return high * Long.SIZE + bit;
      }
    }
    clear();
    return NONE;
  }

  void clear() {
    for (; high >= low; high--) {
      words[high] = 0;
    }
    low = Integer.MAX_VALUE;
    high = -1;
  }
}
