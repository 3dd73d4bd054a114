package org.msn.engine.internal.report;

import java.util.List;
import java.util.function.Function;
import org.msn.engine.Question;
import org.msn.engine.SolverException;
import org.msn.engine.internal.average.Scenario;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.draws.Mixture;
import org.msn.engine.internal.strategy.Solution;
import org.msn.engine.internal.strategy.Strategy;

/**
 * What a report is made from.
 *
 * @param question the question once it has been pruned, with demands, and at its likeliest draw
 * @param solution the reliability over all draws, with what the method found on the way
 * @param mixture the pruned question over all its draws
 */
public record ReportInput(Question question, Strategy strategy, Solution solution, Mixture mixture, boolean pruned) {
    /** The mixture, for a figure that would not hold of the whole network if it came from a pruned one. */
    Mixture unpruned() {
        if (pruned) {
            throw new SolverException(
                    SolverException.Reason.UNSUPPORTED,
                    Question.Part.REPORTS,
                    "a pruned network gives only a bound on the reliability");
        }
        return mixture;
    }

    /** The same for one scenario, which is solved for the purpose. */
    ReportInput about(Question scenario, ComputeBudget compute) {
        Mixture single = new Mixture(scenario, strategy, compute);
        return new ReportInput(scenario, strategy, single.solve(compute), single, pruned);
    }

    /** A report that is no mean, and so can be given only if no draw changes it. */
    public <T> T atEveryDraw(Function<ReportInput, T> report, ComputeBudget compute) {
        List<Scenario> scenarios = mixture.drawn().draws(compute).scenarios();
        if (scenarios.size() == 1) {
            return report.apply(this);
        }
        List<T> distinct = scenarios.stream()
                .map(scenario ->
                        report.apply(new ReportInput(scenario.question(), strategy, solution, mixture, pruned)))
                .distinct()
                .limit(2)
                .toList();
        if (distinct.size() > 1) {
            throw new SolverException(
                    SolverException.Reason.UNSUPPORTED,
                    Question.Part.REPORTS,
                    "it differs from draw to draw, so the random params must be given values");
        }
        return distinct.get(0);
    }
}
