package org.msn.engine.internal.average;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.core.Sum;
import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.decompose.BoxVisitor;
import org.msn.engine.internal.decompose.Decomposition;
import org.msn.engine.internal.decompose.OpenStates;
import org.msn.engine.internal.system.FeasibilityTest;
import org.msn.engine.internal.system.LevelChances;
import org.msn.engine.internal.system.MonotoneSystem;
import org.msn.engine.internal.system.TestPool;

/**
 * Certain bounds on the means of a family, by a decomposition into boxes in each of which the {@link Loss} is the same.
 *
 * <p>The frequency of failure is the mean of the unreliability times the sum of the variables' {@linkplain
 * Variation#drift drifts}, and that sum has a closed form in a box (Singh and Billinton 1977).
 */
final class BoxMeans {
    /** What the rates of all boxes may be out by, as a share of their sum, when that of the open ones is inferred. */
    private static final double LOST_IN_SUMS = 1e-14;

    final TestPool tests;
    private final Decomposition decomposition;
    private final List<LevelChances> variables;
    private final List<LevelChances> rising;
    private final List<LevelChances> falling;
    private final double roundingError;
    private final Limits limits;

    /** The loss of each box that is being tested, by the very array that is its best state. */
    private final Map<char[], Loss> tested = Collections.synchronizedMap(new IdentityHashMap<>());

    private final Sum works = Sum.create();
    private final Sum fails = Sum.create();
    private final Sum leastShort = Sum.create();
    private final Sum mostShort = Sum.create();
    private final Sum onsets = Sum.create();
    private final Sum driftOfFailure = Sum.create();
    private final Sum driftOfSuccess = Sum.create();
    private final Sum openRising = Sum.create();
    private final Sum openFalling = Sum.create();
    private final double allDrift;
    private final double greatestDrift;
    private final char[] best;

    /**
     * What fails even in the best state. The drifts have a mean of 0, so leaving that out changes no frequency, and
     * takes much noise out of its bounds and samples.
     */
    private double failsAnyway;

    private boolean canFail;
    private boolean canWork;

    /** The most that one state can come to. */
    record Limits(double probability, double shortfall, double onsets) {}

    /** A test that takes every box for a success of all the states that have its loss. */
    final class BoxTest implements FeasibilityTest {
        final FamilySystem.LossTest losses;

        private BoxTest(FamilySystem.LossTest losses) {
            this.losses = losses;
        }

        @Override
        public char[] fit(char[] state, char[] assured) {
            Loss loss = losses.loss(state, assured);
            tested.put(state, loss);
            return loss.needs;
        }
    }

    BoxMeans(
            Family family,
            FamilySystem system,
            Limits limits,
            boolean withFrequency,
            double roundingError,
            ComputeBudget compute) {
        this.limits = limits;
        this.roundingError = roundingError;
        variables = system.variables();
        best = system.extreme(true);
        List<Variation> drifting = withFrequency ? family.variations : List.of();
        rising = drifting.stream()
                .map(each -> each.weighted(level -> Math.max(0, each.drift(level))))
                .toList();
        falling = drifting.stream()
                .map(each -> each.weighted(level -> Math.max(0, -each.drift(level))))
                .toList();
        rising.forEach(each -> openRising.add(each.between(0, each.top())));
        falling.forEach(each -> openFalling.add(each.between(0, each.top())));
        allDrift = openRising.getAsDouble();
        greatestDrift = drifting.stream().mapToDouble(Variation::greatestDrift).sum();
        tests = new TestPool(
                new MonotoneSystem() {
                    @Override
                    public List<LevelChances> variables() {
                        return system.variables();
                    }

                    @Override
                    public boolean hasQuickTests() {
                        return system.hasQuickTests();
                    }

                    @Override
                    public FeasibilityTest newTest(ComputeBudget own) {
                        return new BoxTest(system.newTest(own));
                    }
                },
                compute);
        decomposition = new Decomposition(tests, this::add, BoxVisitor.NONE);
    }

    private void add(char[] low, char[] high) {
        Loss loss = Objects.requireNonNull(tested.remove(high));
        if (!canFail && !canWork && Arrays.equals(high, best)) {
            failsAnyway = loss.fails;
        }
        double chance = 1;
        double up = 0;
        double down = 0;
        for (int i = 0; i < low.length; i++) {
            double within = variables.get(i).between(low[i], high[i]);
            chance *= within;
            if (!rising.isEmpty()) {
                up += rising.get(i).between(low[i], high[i]) / within;
                down += falling.get(i).between(low[i], high[i]) / within;
            }
        }
        works.add(chance * loss.works);
        fails.add(chance * loss.fails);
        leastShort.add(chance * loss.leastShort);
        mostShort.add(chance * loss.mostShort);
        onsets.add(chance * loss.onsets);
        driftOfFailure.add(chance * (loss.fails - failsAnyway) * (up - down));
        driftOfSuccess.add(chance * loss.works * (down - up));
        openRising.add(-chance * up);
        openFalling.add(-chance * down);
        canFail |= loss.fails > 0;
        canWork |= loss.works > 0;
        if (loss.fails > 0) {
            decomposition.blame(high, chance * loss.fails);
        }
    }

    /** Decides boxes until none is left, or it has done so much work in all. */
    void decide(double mostWork, ComputeBudget compute) {
        decomposition.decide(mostWork, compute);
    }

    boolean looksToEndWithin(double mostWork) {
        try {
            return decomposition.looksToEndWithin(mostWork);
        } finally {
            tested.clear();
        }
    }

    boolean isOver() {
        return decomposition.isOver();
    }

    double failsAnyway() {
        return failsAnyway;
    }

    long work() {
        return decomposition.work();
    }

    double open() {
        return isOver() ? 0 : decomposition.bounds().open();
    }

    OpenStates openStates(ComputeBudget compute) {
        return decomposition.openStates(compute);
    }

    /** The least and the most that the decided boxes come to. That of the frequency may be below 0. */
    double decided(Mean mean, boolean most) {
        return switch (mean) {
            case RELIABILITY -> works.getAsDouble();
            case UNRELIABILITY -> fails.getAsDouble();
            case SHORTFALL -> (most ? mostShort : leastShort).getAsDouble();
            // Over all states the two drifts are equal, and that of the smaller probability has the more digits.
            case FREQUENCY ->
                onsets.getAsDouble()
                        + (isOver() && works.getAsDouble() < fails.getAsDouble() ? driftOfSuccess : driftOfFailure)
                                .getAsDouble();
        };
    }

    Figure bounds(Mean mean) {
        double least = decided(mean, false);
        double most = decided(mean, true);
        if (isOver()) {
            return least == most ? exactly(mean, least) : Figure.between(least, most, roundingError);
        }
        double open = open();
        return switch (mean) {
            case RELIABILITY, UNRELIABILITY -> Figure.between(least, most + open * limits.probability(), roundingError);
            case SHORTFALL -> Figure.between(least, most + open * limits.shortfall(), roundingError);
            case FREQUENCY ->
                Figure.between(
                        least - openDrift(openFalling),
                        most + openDrift(openRising) + open * limits.onsets(),
                        roundingError);
        };
    }

    /** Underflow must not turn the unlikely into the impossible. */
    private Figure exactly(Mean mean, double sum) {
        boolean possible = mean == Mean.RELIABILITY ? canWork : mean == Mean.UNRELIABILITY && canFail;
        return Figure.exactly(possible ? Math.max(sum, Double.MIN_VALUE) : sum);
    }

    private double openDrift(Sum open) {
        return (limits.probability() - failsAnyway)
                * Math.min(open() * greatestDrift, Math.max(0, open.getAsDouble()) + LOST_IN_SUMS * allDrift);
    }
}
