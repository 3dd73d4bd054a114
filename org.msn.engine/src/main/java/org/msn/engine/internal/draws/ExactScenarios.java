package org.msn.engine.internal.draws;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.average.Family;
import org.msn.engine.internal.average.Scenario;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.strategy.Strategy;

/**
 * Solves scenarios exactly, one at a time. Up a ladder the unreliability never falls, so two rungs that have the same
 * one settle all between them. Capacities come in steps, and thousands of loads mostly have a few dozen answers.
 */
final class ExactScenarios {
    /** Chances that differ by no greater share than this differ by rounding, or by less than it. */
    private static final double ROUNDING = 4e-15;

    private final List<Scenario> scenarios;
    private final Strategy strategy;
    private final ComputeBudget compute;
    private final Map<Integer, Answer> answers = new HashMap<>();
    private final long start;
    private final double allowed;

    private ExactScenarios(List<Scenario> scenarios, Strategy strategy, double shareOfLimit, ComputeBudget compute) {
        this.scenarios = scenarios;
        this.strategy = strategy;
        this.compute = compute;
        start = compute.elapsed().toNanos();
        allowed = shareOfLimit * compute.limits().work();
    }

    /**
     * Throws as soon as one is not exact, or those so far have been too slow for the rest to end in time.
     *
     * @param families those of the scenarios, or none
     */
    static ScenarioAnswers solve(
            List<Scenario> scenarios,
            List<Family> families,
            Strategy strategy,
            double shareOfLimit,
            ComputeBudget compute) {
        ExactScenarios run = new ExactScenarios(scenarios, strategy, shareOfLimit, compute);
        families.forEach(family -> family.rungs().forEach(run::bisect));
        return new ScenarioAnswers(
                scenarios,
                IntStream.range(0, scenarios.size()).mapToObj(run::answer).toList(),
                Optional.empty());
    }

    private void bisect(List<Integer> rungs) {
        Answer hardest = answer(rungs.get(0));
        Answer easiest = answer(rungs.get(rungs.size() - 1));
        if (areSame(hardest.chance(), easiest.chance())) {
            rungs.forEach(rung -> answers.put(rung, hardest));
        } else if (rungs.size() > 2) {
            int middle = rungs.size() / 2;
            bisect(rungs.subList(0, middle + 1));
            bisect(rungs.subList(middle, rungs.size()));
        }
    }

    private static boolean areSame(Chance one, Chance other) {
        return Math.abs(one.fails() - other.fails()) <= ROUNDING * one.fails()
                && Math.abs(one.works() - other.works()) <= ROUNDING * one.works();
    }

    private Answer answer(int scenario) {
        Answer known = answers.get(scenario);
        if (known != null) {
            return known;
        }
        double used = (double) (compute.elapsed().toNanos() - start);
        // The first few say little, since their code is not compiled yet.
        if (!answers.isEmpty() && used > allowed / 8 && used / answers.size() * scenarios.size() > 2 * allowed) {
            throw compute.outOfTime();
        }
        Answer answer = strategy.solveExactly(scenarios.get(scenario).question(), compute.quiet())
                .answer();
        answers.put(scenario, answer);
        compute.progress((double) answers.size() / scenarios.size());
        return answer;
    }
}
