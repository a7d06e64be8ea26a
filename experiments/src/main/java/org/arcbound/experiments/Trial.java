package org.arcbound.experiments;

import java.io.Serializable;

/**
 * A run that is yet to be made.
 *
 * @param contender its position among the bench's contenders
 * @param heading the cells of its row that are known beforehand
 */
record Trial(Instance instance, int contender, Row heading) implements Serializable {}
