package org.msn.engine.internal.importance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.msn.engine.ImportanceRanking;
import org.msn.engine.Interval;
import org.msn.engine.Network;
import org.msn.engine.Probability;
import org.msn.engine.Result;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.ConditionalBounds;

/** The best that is known of the importance of all components, while one method after the other narrows it. */
final class BestKnownImportance {
    /** Keeps the ranking's underflow far below what the bounds allow for. */
    private static final double LEAST_RAISED = 1e-12;

    private final IntervalMeasures measures;
    private final Answer reliability;
    private Optional<ConditionalBounds> latest = Optional.empty();
    private double decidedImportance;
    private Optional<Unreliabilities> certain = Optional.empty();
    private final List<Unreliabilities> estimates = new ArrayList<>();

    BestKnownImportance(Network network, Answer reliability) {
        measures = new IntervalMeasures(network);
        this.reliability = reliability;
    }

    void offer(ConditionalBounds bounds) {
        Unreliabilities more = Unreliabilities.of(bounds);
        latest = Optional.of(bounds);
        decidedImportance = Math.max(decidedImportance, bounds.decidedImportance());
        certain = Optional.of(certain.map(more::and).orElse(more));
    }

    /**
     * Within one run a later estimate takes the place of the earlier: the narrower would tend to be one that missed.
     */
    void offer(int run, Unreliabilities estimate) {
        estimates.subList(Math.min(run, estimates.size()), estimates.size()).clear();
        estimates.add(estimate);
    }

    Optional<ConditionalBounds> exact() {
        return latest.filter(ConditionalBounds::isExact);
    }

    Result.Kind kind() {
        return estimates.isEmpty() ? Result.Kind.BOUNDS : Result.Kind.ESTIMATE;
    }

    /** In the order of the model. Nothing, if no method has got anywhere. */
    Optional<List<ImportanceRanking.Measures>> measures() {
        Probability usual = reliability.unreliability();
        boolean usable = reliability.kind() != Result.Kind.ESTIMATE || kind() == Result.Kind.ESTIMATE;
        return Stream.concat(certain.stream(), estimates.stream())
                .reduce(Unreliabilities::and)
                .map(known -> usable
                        ? known.withUsual(Intervals.widened(new Interval(usual.value(), usual.lower(), usual.upper())))
                        : known)
                .map(measures::of)
                .map(all -> kind() == Result.Kind.BOUNDS
                        ? all.stream().map(IntervalMeasures::centred).toList()
                        : all);
    }

    /** See {@link IntervalMeasures#error}. */
    double error() {
        return exact().isPresent() ? 0 : measures().map(IntervalMeasures::error).orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * The chance to raise each component's level 0 to. At this one, the states that need it fail about as often in all
     * as the network does, so neither kind crowds out the other.
     */
    double leastAtZero(double most) {
        double importance = kind() == Result.Kind.BOUNDS
                ? decidedImportance
                : measures().orElseThrow().stream()
                        .mapToDouble(each -> each.birnbaum().lower())
                        .sum();
        double balanced = reliability.unreliability().value() / importance;
        return balanced > 0 ? Math.max(LEAST_RAISED, Math.min(most, balanced)) : most;
    }
}
