package org.msn.engine.internal.throughput;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.apache.commons.numbers.core.Sum;
import org.msn.engine.Interval;
import org.msn.engine.Rational;
import org.msn.engine.ThroughputCurve;

/** Sums over weights that lie on amounts. */
final class Masses {
    private static final double[] QUANTILES = {0.5, 0.9, 0.99, 0.999};

    private final NavigableMap<Rational, Sum> sums = new TreeMap<>();

    void add(Rational amount, double mass) {
        sums.computeIfAbsent(amount, unused -> Sum.create()).add(mass);
    }

    NavigableMap<Rational, Double> byAmount() {
        NavigableMap<Rational, Double> masses = new TreeMap<>();
        sums.forEach((amount, sum) -> masses.put(amount, sum.getAsDouble()));
        return masses;
    }

    /** The sum of each weight times a function of its amount. */
    double sum(DoubleUnaryOperator function) {
        Sum total = Sum.create();
        sums.forEach((amount, sum) -> total.addProduct(sum.getAsDouble(), function.applyAsDouble(amount.toDouble())));
        return total.getAsDouble();
    }

    /** For each amount, the weight on it and on all greater ones. */
    static NavigableMap<Rational, Double> tails(NavigableMap<Rational, Double> masses) {
        NavigableMap<Rational, Double> tails = new TreeMap<>();
        Sum above = Sum.create();
        masses.descendingMap()
                .forEach((amount, mass) -> tails.put(amount, above.add(mass).getAsDouble()));
        return tails;
    }

    /** The tail from any amount on. */
    static double from(NavigableMap<Rational, Double> tails, Rational amount) {
        Map.Entry<Rational, Double> tail = tails.ceilingEntry(amount);
        return tail == null ? 0 : tail.getValue();
    }

    /** The greatest of some amounts that passes a test, or 0. */
    static double greatest(Collection<Rational> amounts, Predicate<Rational> test) {
        return amounts.stream()
                .filter(test)
                .max(Comparator.naturalOrder())
                .orElse(Rational.ZERO)
                .toDouble();
    }

    static List<ThroughputCurve.Quantile> quantiles(DoubleFunction<Interval> amount) {
        return Arrays.stream(QUANTILES)
                .mapToObj(level -> new ThroughputCurve.Quantile(level, amount.apply(level)))
                .toList();
    }
}
