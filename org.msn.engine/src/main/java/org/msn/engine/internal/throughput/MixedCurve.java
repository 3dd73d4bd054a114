package org.msn.engine.internal.throughput;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.msn.engine.Interval;
import org.msn.engine.Probability;
import org.msn.engine.Rational;
import org.msn.engine.Result;
import org.msn.engine.ThroughputCurve;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Figure;

/** The mean of the curves of several scenarios. Each is a step function, so its steps are added up from the top. */
public final class MixedCurve {
    /** By how much the probability, and the least that it may be, fall just past each amount. */
    private final NavigableMap<Rational, Double> value = new TreeMap<>();

    private final NavigableMap<Rational, Double> lower = new TreeMap<>();

    /** The same for the most that it may be. An inexact curve tells nothing new until its next point. */
    private final NavigableMap<Rational, Double> upperPast = new TreeMap<>();

    private final NavigableMap<Rational, Double> upperAt = new TreeMap<>();
    private double upperBeyond;
    private Figure mean = Figure.ZERO;

    public void add(ThroughputCurve curve, double probability) {
        mean = mean.plus(Figure.of(curve.kind(), curve.mean()).times(probability));
        List<ThroughputCurve.Point> points = curve.points();
        double upper = 1;
        for (int i = 0; i < points.size(); i++) {
            Rational amount = points.get(i).amount();
            Probability here = points.get(i).atLeast();
            Probability next = i + 1 < points.size() ? points.get(i + 1).atLeast() : new Probability(0, 0, 0);
            value.merge(amount, probability * (here.value() - next.value()), Double::sum);
            lower.merge(amount, probability * (here.lower() - next.lower()), Double::sum);
            if (curve.kind() == Result.Kind.EXACT) {
                upperPast.merge(amount, probability * (here.upper() - next.upper()), Double::sum);
            } else {
                upperAt.merge(amount, probability * (upper - here.upper()), Double::sum);
                upper = here.upper();
            }
        }
        upperBeyond += curve.kind() == Result.Kind.EXACT ? 0 : probability * upper;
    }

    public ThroughputCurve describe(double roundingError) {
        NavigableMap<Rational, Double> values = Masses.tails(value);
        NavigableMap<Rational, Double> lowers = Masses.tails(lower);
        NavigableMap<Rational, Double> past = Masses.tails(upperPast);
        NavigableMap<Rational, Double> at = Masses.tails(upperAt);
        NavigableMap<Rational, Probability> points = new TreeMap<>();
        for (Rational amount : value.keySet()) {
            double likely = Math.max(0, Math.min(1, Masses.from(values, amount)));
            double most = upperBeyond
                    + Masses.from(past, amount)
                    + Optional.ofNullable(at.higherEntry(amount))
                            .map(Map.Entry::getValue)
                            .orElse(0.0);
            points.put(
                    amount,
                    mean.isExact()
                            ? new Probability(likely, likely, likely)
                            : new Probability(
                                    likely,
                                    Math.min(likely, Answer.lowered(Masses.from(lowers, amount), roundingError)),
                                    Math.max(likely, Answer.raised(most, roundingError))));
        }
        return new ThroughputCurve(
                mean.kind(),
                mean.interval(),
                Masses.quantiles(level -> quantile(points, level * (1 - roundingError))),
                points.entrySet().stream()
                        .map(point -> new ThroughputCurve.Point(point.getKey(), point.getValue()))
                        .toList());
    }

    private Interval quantile(NavigableMap<Rational, Probability> points, double level) {
        ToDoubleFunction<ToDoubleFunction<Probability>> greatest = end -> Masses.greatest(
                points.keySet(), amount -> end.applyAsDouble(Objects.requireNonNull(points.get(amount))) >= level);
        double likely = greatest.applyAsDouble(Probability::value);
        if (mean.isExact()) {
            return Interval.exactly(likely);
        }
        // By Markov's inequality, no amount is delivered more often than the mean allows.
        double most = points.entrySet().stream()
                .filter(point -> point.getValue().upper() < level)
                .mapToDouble(point -> point.getKey().toDouble())
                .findFirst()
                .orElse(mean.upper() / level);
        return new Interval(likely, greatest.applyAsDouble(Probability::lower), Math.max(likely, most));
    }
}
