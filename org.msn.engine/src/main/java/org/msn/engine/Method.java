package org.msn.engine;

/** The ways to answer a question. Later releases add more. */
public enum Method {
    /** Lets the solver choose. No result names it. */
    AUTO,
    /** The frontier sweep: exact, for questions that come down to one flow, on networks with a narrow frontier. */
    SWEEP,
    /** The d-MPs and the probability of their union: exact, for any question, on small networks. */
    VECTORS,
    /** State-space decomposition, for any question: exact if the time allows, and otherwise certain bounds. */
    DECOMPOSE,
    /** Sampling, for any question at any size: an estimate with a confidence interval, also where failures are rare. */
    SAMPLE
}
