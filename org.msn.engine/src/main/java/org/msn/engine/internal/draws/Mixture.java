package org.msn.engine.internal.draws;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.Result;
import org.msn.engine.SolverException;
import org.msn.engine.Stop;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.average.Change;
import org.msn.engine.internal.average.Mean;
import org.msn.engine.internal.average.Means;
import org.msn.engine.internal.average.Scenario;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.strategy.Solution;
import org.msn.engine.internal.strategy.Stops;
import org.msn.engine.internal.strategy.Strategy;

/**
 * A question over all its draws. It chooses the way to each mean, and keeps what one has found for the next.
 *
 * <p>A few scenarios are solved one by one. Many share the distribution of one flow where they can, or else the tests
 * of their states. What is too many even to list is sampled.
 */
public final class Mixture {
    /** Up to so many scenarios are solved one by one. */
    public static final int FEW_SCENARIOS = 32;

    /** The shares of the time limit within which all boxes, or all scenarios, must be forecast to be done. */
    private static final double FOR_BOXES = 0.05;

    private static final double AT_LENGTH = 0.6;
    private static final long WORK_TO_PREPARE_AN_ELEMENT = 60_000;
    private static final long WORK_OF_A_TRANSITION = 30;

    private final DrawnQuestion drawn;
    private final Strategy strategy;

    /** The exact answers to the scenarios, if the reliability came from them, and whether from the curves. */
    private @Nullable ScenarioAnswers exact;

    private @Nullable FlowCurves curves;

    /** The question may have random params and a connection. Its reports say which means will be asked for. */
    public Mixture(Question question, Strategy strategy, ComputeBudget compute) {
        this.strategy = strategy;
        drawn = new DrawnQuestion(question, strategy, compute);
    }

    public DrawnQuestion drawn() {
        return drawn;
    }

    /** The reliability of any question, if no other mean of it is needed. */
    public static Solution solve(Question question, Strategy strategy, ComputeBudget compute) {
        return new Mixture(question.withReports(Set.of()), strategy, compute).solve(compute);
    }

    public Solution solve(ComputeBudget compute) {
        List<Scenario> scenarios = drawn.listed(compute).map(Draws::scenarios).orElse(List.of());
        if (scenarios.size() == 1) {
            return strategy.solve(scenarios.get(0).question(), compute);
        }
        Method method = strategy.method();
        boolean few = !scenarios.isEmpty() && scenarios.size() <= FEW_SCENARIOS;
        if (!few && !scenarios.isEmpty() && (method == Method.AUTO || method == Method.SWEEP)) {
            curves = FlowCurves.of(
                            scenarios,
                            DrawnQuestion.IN_GOOD_TIME * compute.limits().work(),
                            compute)
                    .orElse(null);
        }
        if (curves != null) {
            return keep(ScenarioAnswers.of(scenarios, curves), compute);
        }
        if (few || method == Method.SWEEP || method == Method.VECTORS) {
            return keep(ScenarioAnswers.best(drawn.draws(compute).scenarios(), series(compute), compute), compute);
        }
        return solveMany(scenarios, compute);
    }

    /** Sweeps can be shared only where probabilities differ. */
    private Strategy series(ComputeBudget compute) {
        return drawn.draws(compute).networks() > 2 ? strategy.forSeries() : strategy;
    }

    private Solution keep(ScenarioAnswers answers, ComputeBudget compute) {
        Answer answer = answers.mean();
        if (answer.kind() == Result.Kind.EXACT) {
            exact = answers;
            return Solution.exact(answer);
        }
        return inexact(
                answer,
                ComputeBudget.notSoon(),
                answers.obstacle().or(() -> Optional.of(compute.outOfTime())),
                0,
                compute);
    }

    private Solution solveMany(List<Scenario> scenarios, ComputeBudget compute) {
        double limit = compute.limits().work();
        Optional<SolverException> end = Optional.empty();
        Means all = drawn.means(compute);
        try {
            if (strategy.method() != Method.SAMPLE
                    && !drawn.finishBoxes((strategy.method() == Method.AUTO ? FOR_BOXES : 2) * limit, compute)) {
                Optional<Solution> each = scenarios.isEmpty() || strategy.method() != Method.AUTO
                        ? Optional.empty()
                        : oneByOne(scenarios, compute);
                if (each.isPresent()) {
                    return each.get();
                }
            }
            all.narrow(
                    Mean.UNRELIABILITY,
                    0.999 * strategy.precision(),
                    () -> announce(answer(all), compute),
                    compute.quiet());
        } catch (SolverException e) {
            if (e.reason() == SolverException.Reason.UNSUPPORTED || answer(all).width() > 1 - 1e-9) {
                throw e;
            }
            end = Optional.of(e);
        }
        Answer answer = answer(all);
        return answer.kind() == Result.Kind.EXACT
                ? Solution.exact(answer)
                : inexact(answer, drawn.whyUnlisted().orElseGet(ComputeBudget::notSoon), end, all.samples(), compute);
    }

    /** Where the scenarios share their states, this must be forecast to be quick. Otherwise it is the only good way. */
    private Optional<Solution> oneByOne(List<Scenario> scenarios, ComputeBudget compute) {
        try {
            if (!drawn.families(compute).isEmpty() && !sweepsAreQuick(scenarios, compute)) {
                return Optional.empty();
            }
            return Optional.of(keep(
                    ExactScenarios.solve(
                            scenarios, drawn.families(compute), series(compute), AT_LENGTH, compute.share(AT_LENGTH)),
                    compute));
        } catch (SolverException e) {
            compute.check();
            return Optional.empty();
        }
    }

    private boolean sweepsAreQuick(List<Scenario> scenarios, ComputeBudget compute) {
        double allowed = DrawnQuestion.IN_GOOD_TIME * compute.limits().work() / scenarios.size();
        Question greatest = scenarios.stream()
                .map(Scenario::question)
                .max(Comparator.comparing(Questions::totalAmount))
                .orElseThrow();
        long toPrepare = WORK_TO_PREPARE_AN_ELEMENT
                * (greatest.network().arcs().size() + greatest.demands().size());
        if (toPrepare > allowed) {
            return false;
        }
        long before = compute.transitions();
        Answer answer =
                strategy.solve(greatest, compute.oneOf(scenarios.size(), 8)).answer();
        return answer.kind() == Result.Kind.EXACT
                && answer.method() != Method.DECOMPOSE
                && toPrepare + WORK_OF_A_TRANSITION * (compute.transitions() - before) <= allowed;
    }

    private Answer answer(Means all) {
        double precision = 0.999 * strategy.precision();
        Figure fails = all.best(Mean.UNRELIABILITY, precision);
        // Both sides must come from the same method, and bounds on a reliability near 1 always look precise.
        Figure works = all.best(Mean.RELIABILITY, fails.kind() == Result.Kind.ESTIMATE ? 0 : Double.MAX_VALUE);
        return Answer.of(
                Method.DECOMPOSE,
                works.kind() == Result.Kind.ESTIMATE && fails.kind() != works.kind()
                        ? Figure.exactly(1).minus(fails)
                        : works,
                fails,
                Answer.roundingError(drawn.question().network()));
    }

    private void announce(Answer answer, ComputeBudget compute) {
        compute.announce(answer.kind(), answer.reliability(), answer.unreliability());
        compute.progress(Math.min(1, Math.pow(strategy.precision() / answer.relativeError(), 2)));
    }

    private Solution inexact(
            Answer answer,
            SolverException obstacle,
            Optional<SolverException> end,
            long samples,
            ComputeBudget compute) {
        Stop stop = new Stops(strategy.precision(), compute)
                .explain(
                        Optional.of(obstacle).filter(unused -> strategy.method() != Method.SAMPLE),
                        end,
                        answer.kind(),
                        samples,
                        answer.relativeError() <= strategy.precision());
        return new Solution(answer, Optional.empty(), Optional.of(stop));
    }

    /** The mean shortfall, if the distributions of one flow give it soon. */
    public Optional<Figure> shortfallOfOneFlow(Answer reliability, ComputeBudget compute) {
        if (drawn.listed(compute).isEmpty()) {
            return Optional.empty();
        }
        List<Scenario> scenarios = drawn.draws(compute).scenarios();
        if (reliability.unreliability().upper() == 0
                || scenarios.stream()
                        .map(Scenario::question)
                        .allMatch(each -> !each.isContinuous()
                                && Questions.totalAmount(each).compareTo(Rational.ONE) <= 0)) {
            return Optional.of(reliability.fails());
        }
        double work = (reliability.kind() == Result.Kind.EXACT ? DrawnQuestion.IN_GOOD_TIME : DrawnQuestion.SOON)
                * compute.limits().work();
        return Optional.ofNullable(curves)
                .or(() -> strategy.method() == Method.AUTO || strategy.method() == Method.SWEEP
                        ? FlowCurves.of(scenarios, work, compute.share(0.5))
                        : Optional.empty())
                .map(found -> Figure.exactly(IntStream.range(0, scenarios.size())
                        .mapToDouble(i -> scenarios.get(i).probability() * found.shortfalls[i])
                        .sum()));
    }

    /** The failures that begin in an hour, if the method that gave the exact reliability gives that too. */
    public Optional<Figure> frequencyByDrift(Answer reliability, ComputeBudget compute) {
        if (reliability.kind() != Result.Kind.EXACT || drawn.listed(compute).isEmpty()) {
            return Optional.empty();
        }
        if (reliability.unreliability().upper() == 0
                || reliability.reliability().upper() == 0) {
            return Optional.of(Figure.ZERO);
        }
        List<Scenario> scenarios = drawn.draws(compute).scenarios();
        List<Change> changes = drawn.draws(compute).changes();
        if (reliability.method() == Method.DECOMPOSE || !(changes.isEmpty() || areOrdered(changes, compute))) {
            return Optional.empty();
        }
        // Where one scenario is as hard as the other, the failures that begin are those that it has more.
        double onsets = changes.stream()
                .mapToDouble(
                        change -> change.frequency() * chance(change.from()).gainOver(chance(change.to()), 0))
                .sum();
        Strategy series = strategy.forSeries();
        ComputeBudget part = compute.share(AT_LENGTH).quiet();
        FlowCurves known = curves;
        // Scenarios that share an answer fail in the same states, and so do under any drift.
        List<Scenario> distinct = exact == null ? scenarios : exact.representatives();
        try {
            return Optional.of(Drift.frequency(
                    scenarios,
                    reliability.chance(),
                    onsets,
                    drifted -> known != null
                            ? known.meanChance(drifted, part)
                            : ExactScenarios.solve(
                                            distinct.stream()
                                                    .map(each -> each.on(drifted))
                                                    .toList(),
                                            List.of(),
                                            series,
                                            AT_LENGTH,
                                            part)
                                    .mean()
                                    .chance()));
        } catch (SolverException e) {
            compute.check();
            return Optional.empty();
        }
    }

    private boolean areOrdered(List<Change> changes, ComputeBudget compute) {
        return exact != null
                && ((curves != null && curves.areOne())
                        || changes.stream().allMatch(drawn.families(compute).get(0)::isOrdered));
    }

    private Chance chance(int scenario) {
        return Objects.requireNonNull(exact).answers().get(scenario).chance();
    }
}
