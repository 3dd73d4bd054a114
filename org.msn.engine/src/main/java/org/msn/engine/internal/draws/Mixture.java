package org.msn.engine.internal.draws;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.Report;
import org.msn.engine.Result;
import org.msn.engine.SolverException;
import org.msn.engine.Stop;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.average.Change;
import org.msn.engine.internal.average.Family;
import org.msn.engine.internal.average.Mean;
import org.msn.engine.internal.average.Means;
import org.msn.engine.internal.average.Scenario;
import org.msn.engine.internal.average.StateMeans;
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

    private static final int FEW_FAMILIES = 16;

    /** The shares of the time limit within which an exact value must be forecast, with and without a good answer. */
    private static final double SOON = 0.02;

    private static final double IN_GOOD_TIME = 0.15;
    private static final double AT_LENGTH = 0.6;
    private static final long WORK_TO_PREPARE_AN_ELEMENT = 15_000;
    private static final long WORK_OF_A_TRANSITION = 30;

    private final Question question;
    private final Strategy strategy;
    private final ComputeBudget whole;
    private final Set<Report> reports;
    private @Nullable Draws draws;
    private @Nullable SolverException unlisted;
    private @Nullable List<Family> families;
    private @Nullable Means means;

    /** The exact answers to the scenarios, if the reliability came from them, and whether from the curves. */
    private @Nullable ScenarioAnswers exact;

    private @Nullable FlowCurves curves;

    /** The question may have random params and a connection. Its reports say which means will be asked for. */
    public Mixture(Question question, Strategy strategy, ComputeBudget compute) {
        this.question = question;
        this.strategy = strategy;
        reports = question.reports();
        whole = compute;
    }

    /** The reliability of any question, if no other mean of it is needed. */
    public static Solution solve(Question question, Strategy strategy, ComputeBudget compute) {
        return new Mixture(question.withReports(Set.of()), strategy, compute).solve(compute);
    }

    public Question question() {
        return question;
    }

    /** Throws a {@link SolverException} if they are too many to list. */
    public Draws draws(ComputeBudget compute) {
        return listed(compute).orElseThrow(() -> Objects.requireNonNull(unlisted));
    }

    private Optional<Draws> listed(ComputeBudget compute) {
        if (draws == null && unlisted == null) {
            try {
                draws = Draws.of(question, compute.quiet());
            } catch (SolverException e) {
                if (e.reason() != SolverException.Reason.TOO_LARGE) {
                    throw e;
                }
                unlisted = e;
            }
        }
        return Optional.ofNullable(draws);
    }

    /** None if the draws are not listed, or the families many. */
    private List<Family> families(ComputeBudget compute) {
        if (families == null) {
            families = listed(compute)
                    .flatMap(all -> Family.of(all.scenarios(), FEW_FAMILIES, compute.quiet()))
                    .orElse(List.of());
        }
        return families;
    }

    private Means means(ComputeBudget compute) {
        if (means == null) {
            Set<Mean> wanted = EnumSet.noneOf(Mean.class);
            if (reports.contains(Report.SHORTFALL)) {
                wanted.add(Mean.SHORTFALL);
            }
            if (reports.contains(Report.OUTAGES) && withoutRates(compute).isEmpty()) {
                wanted.add(Mean.FREQUENCY);
            }
            means = families(compute).isEmpty()
                    ? new SampledMeans(question, wanted, strategy.seed())
                    : new StateMeans(
                            families(compute),
                            wanted.contains(Mean.FREQUENCY) ? draws(compute).changes() : List.of(),
                            wanted,
                            strategy.method(),
                            strategy.seed(),
                            whole);
        }
        return means;
    }

    public Solution solve(ComputeBudget compute) {
        List<Scenario> scenarios = listed(compute).map(Draws::scenarios).orElse(List.of());
        if (scenarios.size() == 1) {
            return strategy.solve(scenarios.get(0).question(), compute);
        }
        Method method = strategy.method();
        boolean few = !scenarios.isEmpty() && scenarios.size() <= FEW_SCENARIOS;
        if (!few && !scenarios.isEmpty() && (method == Method.AUTO || method == Method.SWEEP)) {
            curves = FlowCurves.of(scenarios, IN_GOOD_TIME * compute.limits().work(), compute)
                    .orElse(null);
        }
        if (curves != null) {
            return keep(ScenarioAnswers.of(scenarios, curves), compute);
        }
        if (few || method == Method.SWEEP || method == Method.VECTORS) {
            return keep(ScenarioAnswers.best(draws(compute).scenarios(), series(), compute), compute);
        }
        return solveMany(scenarios, compute);
    }

    /** Sweeps can be shared only where probabilities differ. */
    private Strategy series() {
        boolean manyNetworks = draws != null
                && draws.scenarios().stream()
                                .map(each -> each.question().network())
                                .distinct()
                                .limit(3)
                                .count()
                        == 3;
        return manyNetworks ? strategy.forSeries() : strategy;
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
        Means all = means(compute);
        try {
            if (strategy.method() != Method.SAMPLE
                    && !all.finishWithin((strategy.method() == Method.AUTO ? SOON : 2) * limit, compute.quiet())) {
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
                : inexact(
                        answer,
                        Objects.requireNonNullElse(unlisted, ComputeBudget.notSoon()),
                        end,
                        all.samples(),
                        compute);
    }

    /** Where the scenarios share their states, this must be forecast to be quick. Otherwise it is the only good way. */
    private Optional<Solution> oneByOne(List<Scenario> scenarios, ComputeBudget compute) {
        try {
            if (!families(compute).isEmpty() && !sweepsAreQuick(scenarios, compute)) {
                return Optional.empty();
            }
            return Optional.of(
                    keep(ScenarioAnswers.exactly(scenarios, series(), AT_LENGTH, compute.share(AT_LENGTH)), compute));
        } catch (SolverException e) {
            compute.check();
            return Optional.empty();
        }
    }

    private boolean sweepsAreQuick(List<Scenario> scenarios, ComputeBudget compute) {
        double allowed = IN_GOOD_TIME * compute.limits().work() / scenarios.size();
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
                Answer.roundingError(question.network()));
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

    /** The components, hazards and random params that vary at rates which are unknown. */
    public List<String> withoutRates(ComputeBudget compute) {
        return UnknownRates.in(
                question, listed(compute), () -> families(compute).size() == 1);
    }

    /** The mean of the total demand. */
    public Figure demand(ComputeBudget compute) {
        return listed(compute)
                .map(all -> Figure.exactly(all.scenarios().stream()
                        .mapToDouble(each -> each.probability()
                                * Questions.totalAmount(each.question()).toDouble())
                        .sum()))
                .orElseGet(() -> means(compute).demand());
    }

    /** The mean shortfall, if the distributions of one flow give it soon. */
    public Optional<Figure> shortfallOfOneFlow(Answer reliability, ComputeBudget compute) {
        if (listed(compute).isEmpty()) {
            return Optional.empty();
        }
        List<Scenario> scenarios = draws(compute).scenarios();
        if (reliability.unreliability().upper() == 0
                || scenarios.stream()
                        .map(Scenario::question)
                        .allMatch(each -> !each.isContinuous()
                                && Questions.totalAmount(each).compareTo(Rational.ONE) <= 0)) {
            return Optional.of(reliability.fails());
        }
        double work = (reliability.kind() == Result.Kind.EXACT ? IN_GOOD_TIME : SOON)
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
        if (reliability.kind() != Result.Kind.EXACT || listed(compute).isEmpty()) {
            return Optional.empty();
        }
        if (reliability.unreliability().upper() == 0
                || reliability.reliability().upper() == 0) {
            return Optional.of(Figure.ZERO);
        }
        List<Scenario> scenarios = draws(compute).scenarios();
        List<Change> changes = draws(compute).changes();
        if (reliability.method() == Method.DECOMPOSE
                || (!changes.isEmpty()
                        && (exact == null
                                || !changes.stream().allMatch(families(compute).get(0)::isOrdered)))) {
            return Optional.empty();
        }
        // Where one scenario is as hard as the other, the failures that begin are those that it has more.
        double onsets = changes.stream()
                .mapToDouble(
                        change -> change.frequency() * chance(change.from()).gainOver(chance(change.to()), 0))
                .sum();
        Strategy series = strategy.forSeries();
        ComputeBudget part = compute.share(AT_LENGTH);
        try {
            return Optional.of(Drift.frequency(
                    scenarios,
                    reliability.chance(),
                    onsets,
                    drifted -> (curves == null
                                    ? ScenarioAnswers.exactly(drifted, series, AT_LENGTH, part)
                                    : ScenarioAnswers.of(
                                            drifted,
                                            FlowCurves.of(drifted, part.limits().work(), part)
                                                    .orElseThrow(part::outOfTime)))
                            .mean()
                            .chance()));
        } catch (SolverException e) {
            compute.check();
            return Optional.empty();
        }
    }

    private Chance chance(int scenario) {
        return Objects.requireNonNull(exact).answers().get(scenario).chance();
    }

    /**
     * A mean from the states.
     *
     * @param patient whether to wait longer for the exact value, as where the reliability is exact
     * @param shortcoming is told why, if the precision is not reached
     */
    public Figure byStates(
            Mean mean, double precision, boolean patient, Consumer<String> shortcoming, ComputeBudget compute) {
        Means all = means(compute);
        try {
            if (strategy.method() != Method.SAMPLE) {
                all.finishWithin(
                        (patient ? IN_GOOD_TIME : SOON) * compute.limits().work(), compute);
            }
            all.narrow(mean, precision, () -> {}, compute);
            if (!all.best(mean, precision).isWithin(precision)) {
                shortcoming.accept("the best plan in whole units is too hard to find in some states");
            }
        } catch (SolverException e) {
            if (e.reason() == SolverException.Reason.UNSUPPORTED
                    || !Double.isFinite(all.best(mean, precision).upper())) {
                throw e;
            }
            shortcoming.accept(String.valueOf(e.getMessage()));
        }
        return all.best(mean, precision);
    }
}
