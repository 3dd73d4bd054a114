package org.msn.engine.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.msn.engine.Outages;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.average.Mean;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.draws.Mixture;

/** Works out how long and how often a network fails. */
public final class OutageCounts {
    /** The duration has the errors of both the hours and the count. */
    private static final double SHARE_OF_PRECISION = 0.9;

    private OutageCounts() {}

    public static Partial<Outages> of(ReportInput input, ComputeBudget compute) {
        Mixture mixture = input.unpruned();
        Answer answer = input.solution().answer();
        double period = mixture.drawn().question().period().toDouble();
        Figure hours = answer.fails().times(period);
        List<String> withoutRates = mixture.drawn().withoutRates(compute);
        if (!withoutRates.isEmpty()) {
            return new Partial<>(
                    new Outages(answer.kind(), hours.interval(), Optional.empty(), Optional.empty(), withoutRates),
                    Optional.empty());
        }
        List<String> why = new ArrayList<>();
        double precision = SHARE_OF_PRECISION * input.strategy().precision();
        Figure count = mixture.frequencyByDrift(answer, compute)
                .filter(found -> found.isWithin(precision))
                .orElseGet(() -> mixture.drawn().byStates(Mean.FREQUENCY, precision, answer.fails(), why::add, compute))
                .times(period);
        return new Partial<>(
                new Outages(
                        Figure.weaker(answer.kind(), count.kind()),
                        hours.interval(),
                        Optional.of(count.interval()),
                        hours.over(count).map(Figure::interval),
                        List.of()),
                why.stream().findFirst());
    }
}
