package org.arcbound.solver.options;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The constants that tune a solve, each with its reason. Work is in the network's steps, which take
 * a few nanoseconds. None changes an answer. For an experiment, set them as in {@code
 * -Darcbound.tuning=head_start=5e6,split_above=4}.
 */
public enum Tuning {
  /** The work, a tenth of a second or so, after which a search can pay for more networks. */
  HEAD_START(1e7),

  /** More threads start after this many head starts. Before, they only take the JIT's core away. */
  THREADS_LATER(3),

  /** The fewest nodes of a dive. Fewer raise the dual bound sooner, but replay more decisions. */
  SMALLEST_DIVE(16),

  /** The most records of a tree decomposition for each thread, if memory allows. */
  CACHE_SIZE(1 << 22),

  /** With this many subproblems waiting, dives go on depth first, if memory allows so many. */
  FRONTIER_CAPACITY(1 << 19),

  /** A domain of more values is halved rather than tried value by value. */
  SPLIT_ABOVE(10),

  /** A larger table takes about as long to walk as this many binary ones take to project. */
  BINARY_PER_LARGER(8),

  /**
   * Sweeps put every row on the trail at every level. They run if that takes at most this many
   * lanes.
   */
  MOST_TRAILED_LANES(0x1p25),

  /**
   * The main search cuts at separators of up to this many bits, which are small enough to recur.
   */
  SMALL_SEPARATOR_BITS(8),

  /** Cuts tie the variable order's hands, so they must leave at most this part in the root. */
  LARGEST_ROOT(0.9),

  /**
   * A problem is also searched with every cut made if it has this many variables per unit of width.
   */
  NARROW(4),

  /** And if its order has at most this many tuples. Pruning leaves far fewer, but not endlessly. */
  MOST_CLUSTER_TUPLES(0x1p42),

  /**
   * That search gets as much work as the main one when the gap is this part of the root's bound.
   */
  EVEN_GAP(0.25),

  /** Its least share, since the gap at the root says little about what records will save. */
  LEAST_CLUSTER_SHARE(0.125),

  /** Its greatest share. */
  MOST_CLUSTER_SHARE(3),

  /** The search for an elimination order, which is wasted on most problems. */
  ELIMINATION_SHARE(1.0 / 3),

  /** The search with cliques goes on if its root closes this part of the main search's gap. */
  LEAST_CLIQUE_GAIN(0.1),

  /**
   * Of that search and the main one, the one with the higher bound gets this many times the work.
   */
  LEADER_SHARE(8),

  /**
   * Elimination starts once search has had a step for this many of its tuples, which is a good part
   * of what it will take itself. Sooner, it takes seconds from searches that were about to close.
   */
  TUPLES_PER_STEP(4),

  /** An elimination order of more tuples than this is beyond what further tries could mend. */
  HOPELESS_TUPLES(0x1p38),

  /** Further tries at an order stop after this much work. */
  MOST_ORDER_WORK(1e8),

  /** The work of local search before the root, for each unit of the problem's size. */
  FIRST_LOCAL_WORK(3000),

  /** The most of that work for a problem that may close at once. */
  MOST_FIRST_LOCAL_WORK(2e6),

  /** The most for a problem so large that building its network takes seconds. */
  LARGE_FIRST_LOCAL_WORK(4e8),

  /** The longest turn of a subsolver that can pause at will, some tens of milliseconds. */
  LONGEST_TURN(8e6),

  /**
   * The search for solutions gets as much work as the proof when the dual bound, rising as it has,
   * needs this many more doublings of work. Its share goes with the square of that number.
   */
  EVEN_DOUBLINGS(12),

  /** It gets no more than the proof once the gap is this part of the best cost, and so on. */
  EVEN_PRIMAL_GAP(0.03),

  /** The least share of the search for solutions, so that a short proof pays next to nothing. */
  LEAST_PRIMAL_SHARE(0.04),

  /** Its greatest share, which still leaves the dual bound to rise. */
  MOST_PRIMAL_SHARE(4),

  /** A subsolver that has long found nothing keeps this part of its share. */
  STALE_SHARE(0.04),

  /** Neighbourhoods start after this many head starts, since compiling them delays the search. */
  NEIGHBOURHOODS_LATER(20),

  /**
   * For this many head starts, a narrow problem or one of tables leaves more work to its proofs.
   */
  PROOF_PATIENCE(40),

  /** Large neighbourhoods against local search, while both find better solutions. */
  NEIGHBOURHOOD_SHARE(0.3),

  /** The work after which the solve of a patch is given up: a few milliseconds. */
  PATCH_WORK(1e6),

  /** With more functions, restating takes a second, and a tableau holds too few of their rows. */
  MOST_LINEAR_FUNCTIONS(1 << 15),

  /** The work, some tens of cores, for which core search has the greatest share. */
  FIRST_CORE_WORK(6e6),

  /** Then its share against local search, while both find better solutions. */
  CORE_SHARE(0.35),

  /** The work of each of the first cores, in a simplex search's units: a millisecond or two. */
  CORE_WORK(2e6),

  /** On tables and clauses the simplex search starts after this many head starts. */
  SIMPLEX_LATER(1),

  /** The share of the simplex search during its trial, and while its end is in sight. */
  MOST_SIMPLEX_SHARE(10),

  /** The work of that trial, which closes small programmes. */
  SIMPLEX_TRIAL(4e6),

  /** Its end is in sight if a doubling of its work searches this part of its tree. */
  HOPEFUL_PACE(0.01),

  /**
   * A probe may ask for a cost this far over its own root's bound. Beyond, propagation is blunt.
   */
  PROBE_REACH(2),

  /**
   * The search under a cap against the main one. Its nodes are the cheaper, and raise the bound.
   */
  ASPIRATION_SHARE(2),

  /** The nodes of a probe's first run, beyond one for each variable. */
  FIRST_RESTART(100);

  final double usual;

  Tuning(double usual) {
    this.usual = usual;
  }

  /** The values that a text such as {@code narrow=3,even_gap=1} sets. */
  static Map<Tuning, Double> parse(String settings) {
    Map<Tuning, Double> values = new HashMap<>();
    for (String setting :
        settings.isEmpty() ? List.<String>of() : Splitter.on(',').split(settings)) {
      int equals = setting.indexOf('=');
      try {
        Tuning constant =
            valueOf(setting.substring(0, Math.max(0, equals)).toUpperCase(Locale.ROOT));
        values.put(constant, Double.parseDouble(setting.substring(equals + 1)));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "arcbound.tuning: \""
                + setting
                + "\" is not NAME=NUMBER with one of "
                + List.of(values()),
            e);
      }
    }
    return values;
  }
}
