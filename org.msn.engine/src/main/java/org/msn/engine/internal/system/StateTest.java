package org.msn.engine.internal.system;

/** Tests one state after another. What it remembers of earlier ones may make it quicker, but changes no verdict. */
public interface StateTest {
    boolean fails(char[] state);

    /** The latest state that failed would still fail with every variable raised to this level of its own at once. */
    int provenLevel(int variable);
}
