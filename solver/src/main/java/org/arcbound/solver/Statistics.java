package org.arcbound.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.OptionalInt;

/**
 * What a solve did. Only the solver makes these, so the record may gain components.
 *
 * @param nodes the nodes of all search trees
 * @param time the time from the call on, preparation included
 * @param rootBound the dual bound before any branching, in the user's terms
 * @param bound the name of the lower bound that ran, which "auto" chose if none was named
 * @param variableOrder the name of the variable order that ran
 * @param valueOrder the name of the value order that ran
 * @param kernel the kernel in use at the end: vector or plain
 * @param removedVariables how many variables presolve took away
 * @param removedValues how many values presolve took away from the other variables
 * @param width the width of the tree decomposition searched, or of the elimination that ended the
 *     search; empty if there was neither
 */
public record Statistics(
    long nodes,
    Duration time,
    BigDecimal rootBound,
    String bound,
    String variableOrder,
    String valueOrder,
    Kernel kernel,
    int removedVariables,
    long removedValues,
    OptionalInt width) {}
