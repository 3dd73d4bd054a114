package org.msn.engine.internal.throughput;

import java.util.Optional;
import java.util.function.Supplier;
import org.msn.engine.Interval;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.Result;
import org.msn.engine.SolverException;
import org.msn.engine.ThroughputCurve;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.strategy.Strategy;

/**
 * Works out the distribution of the greatest amount: exactly if that is forecast to come soon, else by certain bounds
 * if they get tight, else by samples. All its choices go by counted work, so they are the same on every run.
 */
public final class ThroughputRun {
    /** The shares of the time limit, as work. */
    private static final double FOR_A_FIRST_TRY = 0.003;

    private static final double FOR_EXACT = 0.2;
    private static final double FOR_EXACT_BY_A_NAMED_METHOD = 0.5;
    private static final double FOR_THE_CURVE = 0.05;
    private static final double FOR_THE_MEAN = 0.25;

    /** Samples that come this cheap are worth taking past the precision. */
    private static final double CHEAP_WORK = 3e8;

    /** Bounds that leave this share of the precision open need no samples. */
    private static final double TIGHT = 0.01;

    /** The share of the time that is left for the exact curve, should the machine be far slower than the work says. */
    private static final double TIME_FOR_EXACT = 0.75;

    private final Question question;
    private final Strategy strategy;
    private final Answer reliability;
    private final ComputeBudget compute;
    private final double roundingError;
    private Optional<String> shortcoming = Optional.empty();

    /** Creates the run for a question with one demand, whose reliability has been found. */
    public ThroughputRun(Question question, Strategy strategy, Answer reliability, ComputeBudget compute) {
        this.question = question;
        this.strategy = strategy;
        this.reliability = reliability;
        this.compute = compute;
        roundingError = Answer.roundingError(question.network());
    }

    /** Why the intervals are wider than the precision asks, once the curve has been found. */
    public Optional<String> shortcoming() {
        return shortcoming;
    }

    private double work(double shareOfTimeLimit) {
        return shareOfTimeLimit * compute.limits().work();
    }

    private ThroughputModel model() {
        return SingleFlowThroughput.of(question, strategy.cache(), compute)
                .orElseGet(() -> new GeneralThroughput(question, strategy.precision(), compute));
    }

    /** The exact curve if it is within reach, and otherwise the best that can be had. */
    public ThroughputCurve best() {
        ThroughputModel model = model();
        ComputeBudget early = compute.share(TIME_FOR_EXACT);
        double first = Math.min(work(FOR_A_FIRST_TRY), CHEAP_WORK);
        double forOnePass = model.hasFewAmounts() ? first / 32 : first;
        Optional<ExactCurve> exact = trying(() -> model.atOnce(forOnePass, early));
        if (exact.isPresent()) {
            return exact.get().describe(roundingError);
        }
        boolean named = strategy.method() != Method.AUTO && strategy.method() != Method.SAMPLE;
        double mostWork = work(named ? FOR_EXACT_BY_A_NAMED_METHOD : FOR_EXACT);
        // If the demand's own amount was too hard, then so is the curve that it is a point of.
        boolean hopeful = reliability.kind() == Result.Kind.EXACT || strategy.method() == Method.SAMPLE;
        AmountDecomposition decomposition = new AmountDecomposition(model.tests(), model.limit());
        // A short try also shows how many amounts can be the greatest, and so what a question for each would cost.
        return trying(() -> decompose(decomposition, Math.min(forOnePass, first / 4), 4 * first, early))
                .or(() -> hopeful
                        ? trying(() -> model.atLength(
                                Math.max(1, decomposition.byLeast().byAmount().size() - 1), mostWork, early))
                        : Optional.empty())
                .or(() -> trying(() -> decompose(decomposition, first, mostWork, early)))
                .map(curve -> curve.describe(roundingError))
                .orElseGet(() -> narrow(model, decomposition));
    }

    /**
     * The curve from so much work of decomposition and, unless that is the method, samples. It never tries to be exact.
     */
    public ThroughputCurve after(double work) {
        ThroughputModel model = model();
        AmountDecomposition decomposition = new AmountDecomposition(model.tests(), model.limit());
        decomposition.decide(work, compute);
        return describe(
                model,
                decomposition,
                strategy.method() == Method.DECOMPOSE || decomposition.isOver()
                        ? Optional.empty()
                        : sample(model, decomposition));
    }

    private static Optional<ExactCurve> decompose(
            AmountDecomposition decomposition, double leastWork, double mostWork, ComputeBudget compute) {
        decomposition.decide(leastWork, compute);
        while (!decomposition.isOver() && decomposition.forecast() < mostWork) {
            decomposition.decide(1.25 * decomposition.work(), compute);
        }
        return decomposition.exactCurve();
    }

    private static Optional<ExactCurve> trying(Supplier<Optional<ExactCurve>> method) {
        try {
            return method.get();
        } catch (UndecidedException | SolverException e) {
            return Optional.empty();
        }
    }

    private ThroughputCurve narrow(ThroughputModel model, AmountDecomposition decomposition) {
        if (strategy.method() == Method.DECOMPOSE) {
            bound(decomposition);
        }
        boolean certain = strategy.method() == Method.DECOMPOSE
                || decomposition.isOver()
                || areWithin(TIGHT * strategy.precision(), decomposition);
        return decomposition
                .exactCurve()
                .map(curve -> curve.describe(roundingError))
                .orElseGet(() ->
                        describe(model, decomposition, certain ? Optional.empty() : sample(model, decomposition)));
    }

    private boolean areWithin(double precision, AmountDecomposition decomposition) {
        InexactCurve bounds = new InexactCurve(decomposition, Optional.empty(), roundingError);
        Interval mean = bounds.mean();
        return bounds.open() <= 2 * precision && mean.upper() - mean.lower() <= 2 * precision * mean.lower();
    }

    private void bound(AmountDecomposition decomposition) {
        try {
            while (!decomposition.isOver() && !areWithin(strategy.precision(), decomposition)) {
                if (decomposition.work() > work(FOR_THE_MEAN)) {
                    throw compute.outOfTime();
                }
                decomposition.decide(1.25 * decomposition.work() + 1, compute);
            }
        } catch (SolverException e) {
            fallShort(e);
        }
    }

    private void fallShort(SolverException obstacle) {
        shortcoming = Optional.of("its intervals are wider than the precision, as " + obstacle.getMessage());
    }

    /** Samples until the mean is precise, and the curve too if that comes soon. */
    private Optional<AmountSampler> sample(ThroughputModel model, AmountDecomposition decomposition) {
        AmountSampler sampler = new AmountSampler(model.tests(), decomposition.openBoxes(), strategy.seed());
        InexactCurve curve = new InexactCurve(decomposition, Optional.of(sampler), roundingError);
        long start = model.tests().work();
        try {
            while (true) {
                sampler.sample();
                double work = (double) (model.tests().work() - start);
                double precision = strategy.precision() / (work < CHEAP_WORK ? 4 : 1);
                // No share of the samples is in more doubt than a half.
                boolean curveWillDo =
                        curve.open() <= precision * Math.sqrt((double) sampler.samples()) || work > work(FOR_THE_CURVE);
                Interval mean = curve.mean();
                double reach = (mean.upper() - mean.lower()) / 2;
                // Where hard states make up most of the interval, more samples would not narrow it.
                if (curveWillDo && (reach <= precision * mean.value() || curve.samplingError() <= reach / 3)) {
                    break;
                }
                if (work > work(FOR_THE_MEAN)) {
                    throw compute.outOfTime();
                }
            }
        } catch (SolverException e) {
            fallShort(e);
        }
        return Optional.of(sampler).filter(taken -> taken.samples() > 0);
    }

    private ThroughputCurve describe(
            ThroughputModel model, AmountDecomposition decomposition, Optional<AmountSampler> sampler) {
        return new InexactCurve(decomposition, sampler, roundingError)
                .describe(
                        model.sampledAmounts(),
                        Questions.totalAmount(question),
                        Optional.of(reliability)
                                .filter(answer -> answer.kind() != Result.Kind.ESTIMATE)
                                .map(Answer::reliability));
    }
}
