package org.msn.engine.internal.design;

import java.util.ArrayList;
import java.util.List;
import org.msn.engine.SolverException;
import org.msn.engine.internal.compute.ComputeBudget;

/** The {@link FailingBoxes} of some draws. They bound the unreliability of any design from below, in microseconds. */
final class KnownFailures {
    /** The failures of any part of the draws are still a lower bound. */
    private static final int MOST_DRAWS = 32;

    /** So many boxes of all draws serve where a bound must be quick. */
    private static final int LIKELIEST = 2000;

    private static final int BYTES_PER_RANGE = 32;
    private static final int SMALL_SIZE = 1000;

    private final Catalog catalog;
    private final List<FailingBoxes> draws = new ArrayList<>();
    private final int allDraws;

    KnownFailures(DesignSpace space, ComputeBudget compute) {
        catalog = space.catalog();
        allDraws = space.scenarios().size();
        int count = Math.min(allDraws, MOST_DRAWS);
        try {
            for (int i = 0; i < count; i++) {
                compute.check();
                draws.add(new FailingBoxes(space, space.scenarios().get((int) ((long) i * allDraws / count)), compute));
            }
        } catch (SolverException e) {
            // All options together have too many levels. Single designs may still be within reach.
            compute.check();
        }
    }

    /** Looks for more, up to so much work in all. */
    void extend(double mostWork, ComputeBudget compute) {
        for (FailingBoxes boxes : draws) {
            boxes.extend(
                    mostWork / draws.size(),
                    (double) compute.limits().bytes() / BYTES_PER_RANGE / draws.size(),
                    compute);
        }
    }

    boolean canBeExtended() {
        return !draws.stream().allMatch(FailingBoxes::isComplete);
    }

    /** Tells whether every failure is known, so that the bound is the unreliability. */
    boolean areAll() {
        return !draws.isEmpty() && draws.size() == allDraws && !canBeExtended();
    }

    /** The mean probability of the states that are not decided, in a random design. */
    double open() {
        return draws.stream().mapToDouble(FailingBoxes::open).average().orElse(1);
    }

    boolean areFew() {
        return draws.stream().mapToLong(FailingBoxes::size).sum() <= SMALL_SIZE;
    }

    List<FailingBoxes> draws() {
        return draws;
    }

    /** How many boxes of each draw a quick bound takes. */
    int likeliest() {
        return LIKELIEST / Math.max(1, draws.size());
    }

    double quickBound(Relaxation relaxation) {
        return bound(relaxation, likeliest());
    }

    double quickBound(Selection design) {
        return quickBound(Relaxation.of(design, catalog));
    }

    double bound(Selection design) {
        return bound(Relaxation.of(design, catalog), Integer.MAX_VALUE);
    }

    private double bound(Relaxation relaxation, int count) {
        double sum = 0;
        for (FailingBoxes boxes : draws) {
            sum += boxes.chance(relaxation, count);
        }
        return Math.min(1, sum);
    }
}
