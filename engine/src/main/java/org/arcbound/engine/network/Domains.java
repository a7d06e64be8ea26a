package org.arcbound.engine.network;

import static org.arcbound.engine.plugin.Network.NONE;

import java.util.Arrays;
import org.arcbound.engine.model.Problem;

/** The live values of each variable, as bit sets in one array. */
final class Domains {
  final long[] words;
  final int[] firstWord;
  final int[] sizes;
  final int[] initialSizes;
  final int largest;
  private final Trail trail;

  Domains(Problem problem, Trail trail) {
    this.trail = trail;
    int count = problem.variableCount();
    initialSizes = new int[count];
    firstWord = new int[count + 1];
    int most = 1;
    for (int variable = 0; variable < count; variable++) {
      int size = problem.domainSize(variable);
      initialSizes[variable] = size;
      firstWord[variable + 1] = Math.addExact(firstWord[variable], wordsFor(size));
      most = Math.max(most, size);
    }
    largest = most;
    sizes = initialSizes.clone();
    words = new long[firstWord[count]];
    Arrays.fill(words, -1L);
    for (int variable = 0; variable < count; variable++) {
      words[firstWord[variable + 1] - 1] >>>= -sizes[variable];
    }
  }

  static int wordsFor(int size) {
    return (size - 1) / Long.SIZE + 1;
  }

  boolean contains(int variable, int value) {
    return value >= 0
        && value < initialSizes[variable]
        && (words[firstWord[variable] + (value >> 6)] & (1L << value)) != 0;
  }

  int next(int variable, int from) {
    int first = firstWord[variable];
    long mask = -1L << from;
    for (int word = first + (from >> 6); word < firstWord[variable + 1]; word++) {
      long left = words[word] & mask;
      if (left != 0) {
        return (word - first) * Long.SIZE + Long.numberOfTrailingZeros(left);
      }
      mask = -1L;
    }
    return NONE;
  }

  /** Keeps of one word of a domain only these bits. Returns whether that removed a value. */
  boolean retain(int variable, int word, long kept) {
    int at = firstWord[variable] + word;
    long lost = words[at] & ~kept;
    if (lost == 0) {
      return false;
    }
    trail.set(words, at, words[at] & kept);
    trail.set(sizes, variable, sizes[variable] - Long.bitCount(lost));
    return true;
  }

  /** Keeps only the values from {@code low} to {@code high}. Returns whether that removed one. */
  boolean retainBetween(int variable, int low, int high) {
    boolean changed = false;
    for (int word = 0; word < firstWord[variable + 1] - firstWord[variable]; word++) {
      long kept = word < low >> 6 || word > high >> 6 ? 0 : -1L;
      if (word == low >> 6) {
        kept &= -1L << low;
      }
      if (word == high >> 6) {
        kept &= -1L >>> (Long.SIZE - 1 - (high & 63));
      }
      changed |= retain(variable, word, kept);
    }
    return changed;
  }
}
