package org.msn.engine.internal.average;

/** What is averaged. */
public enum Mean {
    RELIABILITY,
    UNRELIABILITY,
    SHORTFALL,
    /** The failures that begin in an hour. */
    FREQUENCY
}
