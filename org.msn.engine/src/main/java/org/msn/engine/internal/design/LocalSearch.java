package org.msn.engine.internal.design;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.msn.engine.Rational;
import org.msn.engine.internal.compute.ComputeBudget;

/**
 * Finds a good design with no proof: greedily, by gain for price, and then by exchanges. An exchange gives up one copy
 * and mends the design greedily without it. Each greedy step asks a guide for the unreliability once for each option.
 */
final class LocalSearch {
    /** A smaller share of the unreliability is no gain. */
    private static final double ROUNDING = 1e-11;

    private static final int NONE = -1;

    private final Catalog catalog;
    private final ToDoubleFunction<Selection> guide;
    private final ComputeBudget compute;

    LocalSearch(Catalog catalog, ToDoubleFunction<Selection> guide, ComputeBudget compute) {
        this.catalog = catalog;
        this.guide = guide;
        this.compute = compute;
    }

    private double unreliability(Selection design) {
        compute.check();
        return guide.applyAsDouble(design);
    }

    /** Goes from a design to cheap ones within an unreliability, and hands on the greedy one and the last. */
    void cheapest(Selection start, double allowed, Consumer<Selection> receiver) {
        Selection design = grown(start, NONE, allowed, any -> true);
        while (unreliability(design) > allowed) {
            Selection broader = withOneOfEach(design);
            if (broader.equals(design)) {
                return;
            }
            design = grown(broader, NONE, allowed, any -> true);
        }
        Predicate<Selection> meets = each -> unreliability(each) <= allowed;
        exchange(
                trimmed(design, meets),
                (less, given) -> trimmed(grown(less, given, allowed, any -> true), meets),
                (next, best) -> catalog.price(next).compareTo(catalog.price(best)) < 0 && meets.test(next),
                receiver);
    }

    /** The same for reliable ones within a price, which the start must be. */
    void mostReliable(Selection start, Rational mostPrice, Consumer<Selection> receiver) {
        Predicate<Selection> affordable = each -> catalog.price(each).compareTo(mostPrice) <= 0;
        Selection design = grown(start, NONE, 0, affordable);
        if (design.equals(start)) {
            Selection broad = withOneOfEach(start);
            while (!affordable.test(broad)) {
                broad = withOneLess(broad, any -> true).orElse(start);
            }
            broad = grown(broad, NONE, 0, affordable);
            design = isMoreReliable(broad, start) ? broad : start;
        }
        exchange(design, (less, given) -> grown(less, given, 0, affordable), this::isMoreReliable, receiver);
    }

    private boolean isMoreReliable(Selection design, Selection other) {
        return unreliability(design) < unreliability(other) * (1 - ROUNDING);
    }

    private void exchange(
            Selection start,
            BiFunction<Selection, Integer, Selection> mend,
            BiPredicate<Selection, Selection> better,
            Consumer<Selection> receiver) {
        receiver.accept(start);
        Selection best = start;
        for (int option = 0, untried = catalog.size(); untried > 0; option = (option + 1) % catalog.size()) {
            untried--;
            if (best.copies(option) > catalog.taken().copies(option)) {
                Selection next = mend.apply(best.with(option, best.copies(option) - 1), option);
                if (better.test(next, best)) {
                    best = next;
                    untried = catalog.size();
                }
            }
        }
        receiver.accept(best);
    }

    /** Adds the copy that gains most for its price, until the unreliability is low enough or no copy gains. */
    private Selection grown(Selection start, int barred, double enough, Predicate<Selection> allowed) {
        Selection design = start;
        for (double now = unreliability(design); now > enough; now = unreliability(design)) {
            Selection best = design;
            double bestRatio = 0;
            for (int option = 0; option < catalog.size(); option++) {
                if (option != barred && design.copies(option) < catalog.most(option)) {
                    Selection more = catalog.withAnother(design, option);
                    double then = allowed.test(more) ? unreliability(more) : now;
                    double ratio = (now - Math.max(then, enough)) / catalog.roundedPrice(option);
                    if (then < now * (1 - ROUNDING) && ratio > bestRatio) {
                        best = more;
                        bestRatio = ratio;
                    }
                }
            }
            if (bestRatio == 0) {
                break;
            }
            design = best;
        }
        return design;
    }

    /** Where no single copy gains, as in a series of components that all lack capacity, several together may. */
    private Selection withOneOfEach(Selection design) {
        Selection more = design;
        for (int option = 0; option < catalog.size(); option++) {
            if (design.copies(option) < catalog.most(option)) {
                Selection next = catalog.withAnother(more, option);
                boolean harmless = !catalog.sets(option)
                        || (catalog.rivalsOf(option).map(more::copies).sum() == 0 && !isMoreReliable(more, next));
                more = harmless ? next : more;
            }
        }
        return more;
    }

    /** With every option that does no harm. */
    Selection withEverything(Selection start) {
        Selection design = start;
        for (int option = 0; option < catalog.size(); option++) {
            design = catalog.sets(option) ? design : design.with(option, catalog.most(option));
        }
        return withOneOfEach(design);
    }

    /**
     * Gives up whole groups of options, first those that the guide misses least for their price, and halves each group
     * that cannot go. If k of n options are needed, that takes O(k log n) tests.
     */
    void eliminate(Selection design, Predicate<Selection> accepted) {
        double now = unreliability(design);
        Map<Integer, Double> losses = new LinkedHashMap<>();
        catalog.all()
                .filter(option ->
                        design.copies(option) > catalog.taken().copies(option) && catalog.roundedPrice(option) > 0)
                .forEach(option -> losses.put(
                        option,
                        (unreliability(without(design, List.of(option))) - now) / catalog.roundedPrice(option)));
        eliminate(
                design,
                losses.keySet().stream()
                        .sorted(Comparator.comparing(losses::get))
                        .toList(),
                accepted);
    }

    private Selection eliminate(Selection design, List<Integer> options, Predicate<Selection> accepted) {
        Selection less = without(design, options);
        if (options.isEmpty() || accepted.test(less)) {
            return less;
        }
        int half = options.size() / 2;
        return half == 0
                ? design
                : eliminate(
                        eliminate(design, options.subList(0, half), accepted),
                        options.subList(half, options.size()),
                        accepted);
    }

    private Selection without(Selection design, List<Integer> options) {
        Selection less = design;
        for (int option : options) {
            less = less.with(option, catalog.taken().copies(option));
        }
        return less;
    }

    private Selection trimmed(Selection start, Predicate<Selection> allowed) {
        Selection design = start;
        for (Optional<Selection> less = Optional.of(start); less.isPresent(); less = withOneLess(design, allowed)) {
            design = less.get();
        }
        return design;
    }

    /** Without the copy that loses least for its price. Those that cost nothing are kept. */
    Optional<Selection> withOneLess(Selection design, Predicate<Selection> allowed) {
        double now = unreliability(design);
        Optional<Selection> best = Optional.empty();
        double bestRatio = Double.POSITIVE_INFINITY;
        for (int option = 0; option < catalog.size(); option++) {
            if (design.copies(option) > catalog.taken().copies(option) && catalog.roundedPrice(option) > 0) {
                Selection less = design.with(option, design.copies(option) - 1);
                double ratio = (unreliability(less) - now) / catalog.roundedPrice(option);
                if (ratio < bestRatio && allowed.test(less)) {
                    best = Optional.of(less);
                    bestRatio = ratio;
                }
            }
        }
        return best;
    }
}
