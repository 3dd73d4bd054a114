package org.msn.engine;

/** The ways to answer a question. Later releases add more. */
public enum Method {
    /** Lets the solver choose. No result names it. */
    AUTO,
    /** The frontier sweep: exact, for questions that come down to one flow, on networks with a narrow frontier. */
    SWEEP
}
