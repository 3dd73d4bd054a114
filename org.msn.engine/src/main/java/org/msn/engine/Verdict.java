package org.msn.engine;

/** Whether a result reaches a required reliability. */
public enum Verdict {
    /** The whole interval is at or above the requirement. */
    MET,
    /** The whole interval is below the requirement. */
    MISSED,
    /** The requirement lies inside the interval. */
    UNDECIDED
}
