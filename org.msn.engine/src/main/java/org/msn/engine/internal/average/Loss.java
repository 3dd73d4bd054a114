package org.msn.engine.internal.average;

/** What one state comes to over the scenarios of a family, each counted with its probability. */
final class Loss {
    double works;
    double fails;
    double leastShort;
    double mostShort;

    /** How often in an hour the next row of a table turns success into failure. */
    double onsets;

    /** From this state on, up to the one that was tested, all of these figures are the same. */
    final char[] needs;

    Loss(int variables) {
        needs = new char[variables];
    }
}
