package org.msn.engine.internal.report;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.msn.engine.Network;
import org.msn.engine.Question;
import org.msn.engine.Result;
import org.msn.engine.SolverException;
import org.msn.engine.Throughput;
import org.msn.engine.ThroughputCurve;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.average.Scenario;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.draws.Mixture;
import org.msn.engine.internal.throughput.MixedCurve;
import org.msn.engine.internal.throughput.ThroughputRun;

/** The distribution of the greatest amount that can be delivered, in the two forms that a result has it in. */
public final class Throughputs {
    private Throughputs() {}

    public static Partial<ThroughputCurve> of(ReportInput input, ComputeBudget compute) {
        Question question = input.question();
        if (question.demands().size() > 1) {
            throw new SolverException(
                    SolverException.Reason.UNSUPPORTED, Question.Part.REPORTS, "it is for a single demand");
        }
        List<Scenario> scenarios = input.mixture().drawn().draws(compute).scenarios();
        return scenarios.size() == 1 ? ofOne(input, compute) : ofMany(input, scenarios, compute);
    }

    /** The amount that is demanded makes no difference to what can be delivered. */
    private static Partial<ThroughputCurve> ofMany(ReportInput input, List<Scenario> scenarios, ComputeBudget compute) {
        Map<List<Object>, Scenario> distinct = new LinkedHashMap<>();
        IdentityHashMap<Network, Integer> networks = new IdentityHashMap<>();
        scenarios.forEach(each -> distinct.merge(
                List.of(
                        networks.computeIfAbsent(each.question().network(), unused -> networks.size()),
                        each.question().budget(),
                        each.question().timeLimit()),
                each,
                (first, more) -> new Scenario(first.question(), first.probability() + more.probability())));
        MixedCurve mixed = new MixedCurve();
        Optional<String> shortcoming = Optional.empty();
        int left = distinct.size();
        for (Scenario scenario : distinct.values()) {
            ComputeBudget part = compute.oneOf(
                    Math.min(distinct.size(), Mixture.FEW_SCENARIOS), Math.min(left--, Mixture.FEW_SCENARIOS));
            Partial<ThroughputCurve> own = ofOne(input.about(scenario.question(), part.share(0.5)), part);
            if (distinct.size() == 1) {
                return own;
            }
            mixed.add(own.value(), scenario.probability());
            shortcoming = shortcoming.or(own::shortcoming);
        }
        return new Partial<>(
                mixed.describe(Answer.roundingError(input.question().network())), shortcoming);
    }

    private static Partial<ThroughputCurve> ofOne(ReportInput input, ComputeBudget compute) {
        Question question = input.question();
        ThroughputRun run =
                new ThroughputRun(question, input.strategy(), input.solution().answer(), compute);
        ThroughputCurve curve = run.best();
        return new Partial<>(curve, run.shortcoming());
    }

    /** Empty unless the curve is exact and all its amounts are whole, since that form can say nothing else. */
    public static Optional<Throughput> inWholeSteps(ThroughputCurve curve) {
        if (curve.kind() != Result.Kind.EXACT
                || !curve.points().stream().allMatch(point -> point.amount().isWhole())) {
            return Optional.empty();
        }
        NavigableMap<Long, Double> steps = new TreeMap<>();
        curve.points()
                .forEach(point -> steps.put(
                        point.amount().floor().longValueExact(), point.atLeast().value()));
        return Optional.of(new Throughput(steps));
    }
}
