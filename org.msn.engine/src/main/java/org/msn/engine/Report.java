package org.msn.engine;

/** What a question may ask for beside the reliability. */
public enum Report {
    /** The minimal paths. */
    PATHS,
    /** The minimal cuts. */
    CUTS,
    /** The minimal states that succeed: d-MPs, or lower boundary points. */
    DMPS,
    /** The maximal states that fail: d-MCs, or upper boundary points. */
    DMCS,
    /** How much each component and each hazard matters. */
    IMPORTANCE,
    /** The distribution of the greatest amount that can be delivered, for a single demand. */
    THROUGHPUT,
    /** The one fixed plan that is most likely to fit. */
    ROUTING,
    /** The delivery current of each arc. */
    CURRENTS,
    /** How much goes unserved. */
    SHORTFALL,
    /** How long and how often the network fails. */
    OUTAGES,
    /** How each demand, or each node to be reached, would do on its own. */
    DEMANDS,
    /** The likeliest minimal causes of failure. */
    CAUSES,
    /** Each design, up to the price of the chosen one, that is more reliable than all cheaper ones. */
    TRADEOFF
}
