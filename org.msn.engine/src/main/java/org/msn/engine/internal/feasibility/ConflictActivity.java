package org.msn.engine.internal.feasibility;

import java.util.Arrays;

/** Ranks the places where a search can branch by how often, of late, a branch there has ended at once. */
final class ConflictActivity {
    private static final double GROWTH = 1.05;
    private static final double TOO_LARGE = 1e100;

    private final double[] scores;
    private double increment = 1;

    ConflictActivity(int places) {
        scores = new double[places];
    }

    void blame(int place) {
        scores[place] += increment;
        increment *= GROWTH;
        if (increment > TOO_LARGE) {
            Arrays.setAll(scores, i -> scores[i] / TOO_LARGE);
            increment /= TOO_LARGE;
        }
    }

    /** The better of two places, of which the first may be -1 for none. */
    int better(int first, int second) {
        return first < 0 || scores[second] > scores[first] ? second : first;
    }

    /** About how many of the latest few branches have ended at a place. */
    double share(int place) {
        return scores[place] / increment;
    }
}
