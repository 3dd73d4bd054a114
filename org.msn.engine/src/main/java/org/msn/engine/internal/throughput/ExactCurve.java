package org.msn.engine.internal.throughput;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.Sum;
import org.msn.engine.Interval;
import org.msn.engine.Probability;
import org.msn.engine.Rational;
import org.msn.engine.Result;
import org.msn.engine.ThroughputCurve;
import org.msn.engine.internal.answer.Chance;

/** The exact probability of delivering at least each amount. It holds up to each step, and is 0 past the last. */
final class ExactCurve {
    private final NavigableMap<Rational, Chance> steps;

    ExactCurve(NavigableMap<Rational, Chance> steps) {
        this.steps = steps.tailMap(Rational.ZERO, false);
    }

    /** From the probability of each greatest amount. Both tails are summed, so each keeps its digits. */
    static ExactCurve ofMasses(NavigableMap<Rational, Double> masses) {
        NavigableMap<Rational, Double> atLeast = Masses.tails(masses);
        NavigableMap<Rational, Chance> steps = new TreeMap<>();
        Sum below = Sum.create();
        masses.forEach((amount, mass) -> {
            if (mass > 0) {
                steps.put(amount, new Chance(Masses.from(atLeast, amount), below.getAsDouble()));
                below.add(mass);
            }
        });
        return new ExactCurve(steps);
    }

    /** The curve of the lesser of this amount and an independent other. */
    ExactCurve min(ExactCurve other) {
        NavigableMap<Rational, Chance> both = new TreeMap<>();
        Stream.concat(steps.keySet().stream(), other.steps.keySet().stream()).forEach(amount -> {
            Map.Entry<Rational, Chance> mine = steps.ceilingEntry(amount);
            Map.Entry<Rational, Chance> theirs = other.steps.ceilingEntry(amount);
            if (mine != null && theirs != null) {
                both.put(amount, mine.getValue().and(theirs.getValue()));
            }
        });
        return new ExactCurve(both);
    }

    ThroughputCurve describe(double roundingError) {
        List<ThroughputCurve.Point> points = new ArrayList<>();
        NavigableMap<Rational, Double> atLeast = new TreeMap<>();
        Sum mean = Sum.create();
        Rational before = Rational.ZERO;
        double probability = 1;
        for (Map.Entry<Rational, Chance> step : steps.entrySet()) {
            // Separate sums can rise by a rounding, where the truth falls by less than that.
            probability = Math.min(probability, step.getValue().reliability());
            points.add(
                    new ThroughputCurve.Point(step.getKey(), new Probability(probability, probability, probability)));
            atLeast.put(step.getKey(), probability);
            mean.addProduct(probability, step.getKey().minus(before).toDouble());
            before = step.getKey();
        }
        return new ThroughputCurve(
                Result.Kind.EXACT,
                Interval.exactly(mean.getAsDouble()),
                Masses.quantiles(level -> Interval.exactly(Masses.greatest(
                        atLeast.keySet(), amount -> Masses.from(atLeast, amount) >= level * (1 - roundingError)))),
                points);
    }
}
