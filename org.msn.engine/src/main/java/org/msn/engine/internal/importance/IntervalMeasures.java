package org.msn.engine.internal.importance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.msn.engine.Distribution;
import org.msn.engine.Element;
import org.msn.engine.ImportanceRanking;
import org.msn.engine.Interval;
import org.msn.engine.Network;
import org.msn.engine.internal.question.Components;

/** Turns intervals of unreliabilities into those of the measures, each narrowed by its identities with the others. */
public final class IntervalMeasures {
    private static final Interval AT_LEAST_ONE = Intervals.between(1, Double.POSITIVE_INFINITY);

    private final List<Extremes> components;

    /**
     * How often a component is at either end, with the hazards.
     *
     * @param belowBest an interval from its chance of being at 0 to that of being below its best
     * @param aboveZero an interval from its chance of being at its best to 1
     */
    private record Extremes(String name, Interval belowBest, Interval aboveZero) {}

    public IntervalMeasures(Network network) {
        Set<String> threatened = network.hazards().stream()
                .flatMap(hazard -> hazard.components().stream())
                .collect(Collectors.toSet());
        components = Components.of(network).stream()
                .map(element -> extremes(element, threatened.contains(element.name())))
                .toList();
    }

    private static Extremes extremes(Element element, boolean threatened) {
        Distribution capacity = element.capacity().orElse(Distribution.fixed(1));
        int top = capacity.size() - 1;
        double atZero = capacity.capacity(0) == 0 ? capacity.probability(0) : 0;
        double belowBest = threatened || capacity.greatest() == 0
                ? 1
                : IntStream.range(0, top).mapToDouble(capacity::probability).sum();
        return new Extremes(
                element.name(),
                Intervals.widened(Intervals.between(atZero, belowBest)),
                Intervals.widened(Intervals.between(threatened ? 0 : capacity.probability(top), 1)));
    }

    /** The measures of all components, in the order of the model. */
    public List<ImportanceRanking.Measures> of(Unreliabilities known) {
        Unreliabilities.Held indifferent =
                new Unreliabilities.Held(known.usual(), known.usual(), Intervals.ZERO, Intervals.ZERO);
        return components.stream()
                .map(each -> measures(each, known.usual(), known.held().getOrDefault(each.name(), indifferent)))
                .toList();
    }

    /**
     * A component is critical with the probability that is Birnbaum's importance. The improvement potential is the part
     * of that in which the component is too low, and Q⁻ − Q is the rest.
     */
    private static ImportanceRanking.Measures measures(Extremes component, Interval usual, Unreliabilities.Held held) {
        Interval best =
                meet(held.best(), Intervals.between(0, usual.upper()), Intervals.minus(usual, held.improvement()));
        Interval worst = meet(held.worst(), Intervals.between(usual.lower(), 1));
        Interval gain = meet(held.improvement(), Intervals.minus(usual, best));
        Interval birnbaum =
                meet(held.birnbaum(), Intervals.minus(worst, best), Intervals.over(gain, component.belowBest()));
        Interval improvement = meet(gain, Intervals.times(birnbaum, component.belowBest()));
        Interval loss = meet(Intervals.minus(birnbaum, improvement), Intervals.times(birnbaum, component.aboveZero()));
        best = meet(best, Intervals.minus(usual, improvement));
        worst = meet(worst, Intervals.plus(best, birnbaum), Intervals.plus(usual, loss));
        Interval criticality = meet(
                Intervals.ANY_PROBABILITY,
                Intervals.over(improvement, usual),
                Intervals.minus(Intervals.ONE, Intervals.over(best, usual)));
        Interval reduction = meet(
                AT_LEAST_ONE,
                Intervals.over(usual, best),
                Intervals.plus(Intervals.ONE, Intervals.over(improvement, best)));
        return new ImportanceRanking.Measures(
                component.name(),
                complement(best),
                complement(worst),
                birnbaum,
                improvement,
                unlessZero(usual, criticality),
                unlessZero(
                        usual,
                        meet(
                                AT_LEAST_ONE,
                                Intervals.over(worst, usual),
                                Intervals.plus(Intervals.ONE, Intervals.over(loss, usual)))),
                unlessZero(best, reduction));
    }

    private static Interval meet(Interval first, Interval... others) {
        return Arrays.stream(others).reduce(first, Intervals::meet);
    }

    private static Interval complement(Interval probability) {
        return meet(Intervals.ANY_PROBABILITY, Intervals.minus(Intervals.ONE, probability));
    }

    private static Optional<Interval> unlessZero(Interval divisor, Interval ratio) {
        return Intervals.isZero(divisor) ? Optional.empty() : Optional.of(ratio);
    }

    /** The same measures, each with the middle of its interval as its value. */
    static ImportanceRanking.Measures centred(ImportanceRanking.Measures measures) {
        UnaryOperator<Interval> middle = figure -> Intervals.between(figure.lower(), figure.upper());
        return new ImportanceRanking.Measures(
                measures.component(),
                middle.apply(measures.best()),
                middle.apply(measures.worst()),
                middle.apply(measures.birnbaum()),
                middle.apply(measures.improvementPotential()),
                measures.criticality().map(middle),
                measures.riskAchievementWorth().map(middle),
                measures.riskReductionWorth().map(middle));
    }

    /**
     * The greatest half-width of a criticality, or of Birnbaum's importance as a share of the greatest. To ask the same
     * relative precision of every component would spend the time on those that do not matter.
     */
    static double error(List<ImportanceRanking.Measures> all) {
        double greatest =
                all.stream().mapToDouble(each -> each.birnbaum().lower()).max().orElse(0);
        return all.stream()
                .mapToDouble(each -> Math.max(
                                Intervals.isZero(each.birnbaum()) ? 0 : Intervals.width(each.birnbaum()) / greatest,
                                each.criticality().map(Intervals::width).orElse(0.0))
                        / 2)
                .max()
                .orElse(0);
    }
}
