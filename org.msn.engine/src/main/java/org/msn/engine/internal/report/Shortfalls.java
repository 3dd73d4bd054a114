package org.msn.engine.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.msn.engine.Shortfall;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.average.Mean;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.draws.Mixture;

/** Works out how much goes unserved. */
public final class Shortfalls {
    private Shortfalls() {}

    public static Partial<Shortfall> of(ReportInput input, ComputeBudget compute) {
        Mixture mixture = input.unpruned();
        Answer answer = input.solution().answer();
        List<String> why = new ArrayList<>();
        Figure mean = mixture.shortfallOfOneFlow(answer, compute)
                .orElseGet(() -> mixture.drawn()
                        .byStates(Mean.SHORTFALL, input.strategy().precision(), answer.fails(), why::add, compute));
        Figure share =
                mean.over(mixture.drawn().demand(compute)).orElse(Figure.ZERO).within(0, 1);
        double hours = mixture.drawn().question().period().toDouble();
        return new Partial<>(
                new Shortfall(
                        Figure.weaker(mean.kind(), share.kind()),
                        mean.interval(),
                        share.interval(),
                        mean.times(hours).interval()),
                why.stream().findFirst());
    }
}
