package org.msn.engine;

/**
 * The least total by which the demands must be lowered to be met.
 *
 * @param kind what the intervals mean. It need not be the kind of the reliability.
 * @param mean its mean
 * @param share that mean as a share of the mean total demand, or 0 if nothing is demanded
 * @param total that mean times the {@linkplain Question#period period}: the expected energy not served, EENS
 */
public record Shortfall(Result.Kind kind, Interval mean, Interval share, Interval total) {}
