package org.msn.engine.internal.throughput;

import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msn.engine.Interval;
import org.msn.engine.Probability;
import org.msn.engine.Rational;
import org.msn.engine.Result;
import org.msn.engine.ThroughputCurve;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.sample.SampleStatistics;

/** The curve that is not exact: certain bounds from a decomposition, and within them what its samples estimate. */
final class InexactCurve {
    private final AmountDecomposition decomposition;
    private final Optional<AmountSampler> sampler;
    private final double roundingError;

    /** The open states, by the most that they may deliver. */
    private final Masses openByMost = new Masses();

    private final double open;

    InexactCurve(AmountDecomposition decomposition, Optional<AmountSampler> sampler, double roundingError) {
        this.decomposition = decomposition;
        this.sampler = sampler;
        this.roundingError = roundingError;
        decomposition.openBoxes().forEach(box -> openByMost.add(box.limit(), box.chance()));
        open = openByMost.sum(amount -> 1);
    }

    /** The probability of the open states. No point of the curve is in more doubt for their sake. */
    double open() {
        return open;
    }

    Interval mean() {
        double least = decomposition.byLeast().sum(amount -> amount);
        double most = decomposition.byMost().sum(amount -> amount);
        double floor = decomposition.floor().toDouble();
        double lower = (least + open * floor) * (1 - roundingError);
        double upper = (most + openByMost.sum(amount -> amount)) * (1 + roundingError);
        if (sampler.isEmpty()) {
            return new Interval(lower, lower, upper);
        }
        double low = least + open * sampleMean(sampler.get().byLeast());
        double high = most + open * sampleMean(sampler.get().byMost());
        double reach = samplingError();
        return around(
                (low + high) / 2,
                Math.max(lower, Math.min(upper, (low - reach) * (1 - roundingError))),
                Math.min(upper, Math.max(lower, (high + reach) * (1 + roundingError))));
    }

    private double sampleMean(Masses samples) {
        return samples.sum(amount -> amount) / sampler.orElseThrow().samples();
    }

    /** The part of the mean's half-width that more samples would narrow. It allows for amounts that none has had. */
    double samplingError() {
        AmountSampler taken = sampler.orElseThrow();
        double range =
                openByMost.byAmount().lastKey().minus(decomposition.floor()).toDouble();
        double variance = Stream.of(taken.byLeast(), taken.byMost())
                .mapToDouble(samples -> {
                    double mean = sampleMean(samples);
                    return samples.sum(amount -> (amount - mean) * (amount - mean)) / taken.samples();
                })
                .max()
                .orElseThrow();
        return open * SampleStatistics.reach(variance, range, taken.samples());
    }

    private static Interval around(double value, double lower, double upper) {
        return new Interval(Math.max(lower, Math.min(value, upper)), lower, upper);
    }

    /** The curve, kept within what is certain of the reliability for the demand's own amount. */
    ThroughputCurve describe(RoundAmounts sampled, Rational demand, Optional<Probability> reliability) {
        Tails tails = new Tails(demand, reliability);
        NavigableSet<Rational> amounts = Stream.concat(
                        tails.least.keySet().stream(), tails.sampledLeast.keySet().stream())
                .map(amount -> sampler.isPresent() ? sampled.floor(amount) : amount)
                .collect(Collectors.toCollection(TreeSet::new));
        amounts.add(decomposition.floor());
        reliability.filter(known -> known.lower() > 0).ifPresent(unused -> amounts.add(demand));
        amounts.remove(Rational.ZERO);
        NavigableSet<Rational> ends = new TreeSet<>(amounts);
        Stream.of(tails.most, tails.sampledMost, tails.openMost).forEach(each -> ends.addAll(each.keySet()));
        Map<Rational, Probability> all = ends.stream().collect(Collectors.toMap(amount -> amount, tails::atLeast));
        BiFunction<Set<Rational>, Predicate<Probability>, Double> greatest =
                (among, test) -> Masses.greatest(among, amount -> test.test(Objects.requireNonNull(all.get(amount))));
        return new ThroughputCurve(
                sampler.isPresent() ? Result.Kind.ESTIMATE : Result.Kind.BOUNDS,
                mean(),
                Masses.quantiles(level -> around(
                        greatest.apply(amounts, chance -> chance.value() >= level),
                        greatest.apply(amounts, chance -> chance.lower() >= level),
                        greatest.apply(ends, chance -> chance.upper() >= level * (1 - roundingError)))),
                amounts.stream()
                        .map(amount -> new ThroughputCurve.Point(amount, tails.atLeast(amount)))
                        .toList());
    }

    private final class Tails {
        private final NavigableMap<Rational, Double> least = of(decomposition.byLeast());
        private final NavigableMap<Rational, Double> most = of(decomposition.byMost());
        private final NavigableMap<Rational, Double> openMost = of(openByMost);
        private final NavigableMap<Rational, Double> sampledLeast =
                of(sampler.map(AmountSampler::byLeast).orElseGet(Masses::new));
        private final NavigableMap<Rational, Double> sampledMost =
                of(sampler.map(AmountSampler::byMost).orElseGet(Masses::new));
        private final Rational demand;
        private final Optional<Probability> reliability;

        Tails(Rational demand, Optional<Probability> reliability) {
            this.demand = demand;
            this.reliability = reliability;
        }

        private static NavigableMap<Rational, Double> of(Masses masses) {
            return Masses.tails(masses.byAmount());
        }

        Probability atLeast(Rational amount) {
            if (amount.compareTo(decomposition.floor()) <= 0) {
                return new Probability(1, 1, 1);
            }
            double low = Masses.from(least, amount);
            double high = Masses.from(most, amount);
            double lower = lowered(low);
            double upper = raised(high + Masses.from(openMost, amount));
            if (reliability.isPresent()) {
                lower = amount.compareTo(demand) <= 0
                        ? Math.max(lower, lowered(reliability.get().lower()))
                        : lower;
                upper = amount.compareTo(demand) >= 0
                        ? Math.min(upper, raised(reliability.get().upper()))
                        : upper;
            }
            if (sampler.isEmpty()) {
                return new Probability(lower, lower, upper);
            }
            long samples = sampler.get().samples();
            Probability share = SampleStatistics.share(
                    Masses.from(sampledLeast, amount), Masses.from(sampledMost, amount), samples);
            double from = Math.max(lower, lowered(low + open * share.lower()));
            double to = Math.min(upper, raised(high + open * share.upper()));
            // An estimate that lies outside what is certain has missed, and says nothing.
            Interval found = around(
                    Math.min((low + high) / 2 + open * share.value(), Math.nextDown(1.0)),
                    from <= to ? from : lower,
                    from <= to ? to : upper);
            return new Probability(found.value(), found.lower(), found.upper());
        }

        private double lowered(double sum) {
            return Answer.lowered(sum, roundingError);
        }

        private double raised(double sum) {
            return Answer.raised(sum, roundingError);
        }
    }
}
