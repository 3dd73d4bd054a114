package org.msn.engine;

/**
 * How one demand, or one node to be reached, would do if it had the network to itself.
 *
 * @param kind what the intervals mean
 * @param reliability the probability that it can be met
 * @param unreliability the probability that it cannot
 */
public record DemandReliability(Result.Kind kind, Probability reliability, Probability unreliability) {}
