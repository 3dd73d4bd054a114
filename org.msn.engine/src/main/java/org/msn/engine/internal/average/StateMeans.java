package org.msn.engine.internal.average;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.msn.engine.Method;
import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.compute.ComputeBudget;

/**
 * The means over scenarios that fall into a few families. The work goes to the family that leaves the most in doubt.
 */
public final class StateMeans implements Means {
    private static final double WORK_FOR_ONE_DRAW = 1e6;
    private static final int STATES_FOR_ONE_DRAW = 8;

    private final List<FamilyMeans> families = new ArrayList<>();
    private final double demand;

    /**
     * Creates it.
     *
     * @param changes none, unless there is just one family
     * @param wanted the means that will be asked for beside the reliability, since they cost work in every state
     */
    public StateMeans(
            List<Family> all, List<Change> changes, Set<Mean> wanted, Method method, long seed, ComputeBudget compute) {
        all.forEach(family ->
                families.add(new FamilyMeans(family, changes, wanted, method, seed + families.size(), compute)));
        demand = all.stream().mapToDouble(Family::meanDemand).sum();
    }

    /** For a single family, one cheap sample whose expectation is each mean. */
    public Tally.Sample sampleOnce(ComputeBudget compute) {
        return families.get(0).sampleOnce(WORK_FOR_ONE_DRAW, STATES_FOR_ONE_DRAW, compute);
    }

    @Override
    public boolean finishWithin(double mostWork, ComputeBudget compute) {
        return families.stream().allMatch(family -> family.finishWithin(mostWork / families.size(), compute));
    }

    @Override
    public void narrow(Mean mean, double precision, Runnable follower, ComputeBudget compute) {
        for (Figure all = best(mean, precision); !all.isWithin(precision); all = best(mean, precision)) {
            Optional<FamilyMeans> widest = families.stream()
                    .filter(family -> family.canNarrow(mean, precision))
                    .max(Comparator.comparingDouble(
                            family -> family.best(mean, precision).width()));
            if (widest.isEmpty()) {
                return;
            }
            double share = widest.get().best(mean, precision).width() / all.width();
            widest.get().narrow(mean, share * precision * all.value(), compute);
            follower.run();
        }
    }

    @Override
    public Figure best(Mean mean, double precision) {
        return families.stream().map(family -> family.best(mean, precision)).reduce(Figure.ZERO, Figure::plus);
    }

    @Override
    public Figure demand() {
        return Figure.exactly(demand);
    }

    @Override
    public long samples() {
        return families.stream().mapToLong(FamilyMeans::samples).sum();
    }

    @Override
    public void know(Figure unreliability) {
        families.forEach(family -> family.know(unreliability, families.size() == 1));
    }
}
