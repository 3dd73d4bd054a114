package org.msn.engine.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.SolverException;
import org.msn.engine.internal.compute.ComputeBudget;

/** Takes objectives to their optimum: a good design first, and then the proof. They all share what is learnt. */
final class Optimizer {
    private static final double WORK_FOR_FIRST_FAILURES = 5e7;
    private static final double GROWTH = 3;

    /** Fewer designs are sooner computed one by one than more failures are found. */
    private static final int FEW_DESIGNS = 32;

    /** The shares of a design's unreliability that the known failures should make up, and must for bounds of use. */
    private static final double NEARLY_ALL = 0.997;

    private static final double MOST = 0.95;

    /** If so much work has not found half of the unreliability, more will not find nearly all. */
    private static final double WORK_FOR_HALF = 1e9;

    private final DesignSpace space;
    private final Catalog catalog;
    private final Evaluator evaluator;
    private final double workForFailures;
    private final ComputeBudget whole;
    private @Nullable KnownFailures failures;
    private @Nullable List<Choice> choices;
    private boolean lookedForFailures;
    private double work;

    /** The design that a search on the known failures has found last. It is typical of the good ones. */
    private Selection latest;

    /** The share of the unreliability that the known failures made up when that was last measured. */
    private double knownShare;

    Optimizer(DesignSpace space, Evaluator evaluator, double workForFailures, ComputeBudget whole) {
        this.space = space;
        catalog = space.catalog();
        this.evaluator = evaluator;
        this.workForFailures = workForFailures;
        this.whole = whole;
        latest = catalog.taken();
    }

    private KnownFailures failures() {
        if (failures == null) {
            failures = new KnownFailures(space, whole.quiet());
        }
        return failures;
    }

    /**
     * Returns the least price or unreliability that is still possible, unless the objective's best design is proven.
     *
     * @param start where a local search begins, if there is to be one
     */
    OptionalDouble solve(Objective objective, Optional<Selection> start, ComputeBudget compute) {
        BranchAndBound search = null;
        try {
            objective.sharpen(compute);
            if (start.isPresent()) {
                consider(start.get(), objective, compute);
                findGoodDesign(objective, start.get(), compute);
            }
            choices = choices == null ? Choice.of(space) : choices;
            search = new BranchAndBound(catalog, choices, failures(), evaluator, objective);
            search.run(!knowsMostFailures(), compute);
        } catch (SolverException e) {
            if (e.reason() == SolverException.Reason.UNSUPPORTED) {
                throw e;
            }
        }
        return search == null ? OptionalDouble.of(0) : search.bound();
    }

    private boolean knowsMostFailures() {
        return failures().areAll() || knownShare >= MOST;
    }

    private void findGoodDesign(Objective objective, Selection start, ComputeBudget compute) {
        if (objective.lowersPrice() && objective.best().equals(Optional.of(catalog.taken()))) {
            return;
        }
        boolean first = !lookedForFailures;
        if (first) {
            lookedForFailures = true;
            findFailures(WORK_FOR_FIRST_FAILURES, compute);
        }
        searchOnFailures(objective, start, compute);
        if (objective.best().isEmpty()) {
            // Should the time end early, a dear design that meets the requirement is better than none.
            consider(
                    new LocalSearch(catalog, failures()::quickBound, compute).withEverything(start),
                    objective,
                    compute);
        }
        while (first && areMoreFailuresWanted(latest, compute)) {
            findFailures(GROWTH * work, compute);
            searchOnFailures(objective, start, compute);
        }
        if (!knowsMostFailures() && catalog.designs() > FEW_DESIGNS) {
            ToDoubleFunction<Selection> guide =
                    design -> evaluator.roughly(design, compute).worst();
            search(objective, first ? latest : start, guide, design -> consider(design, objective, compute), compute);
        }
    }

    private void findFailures(double inAll, ComputeBudget compute) {
        work = Math.min(inAll, workForFailures);
        failures().extend(work, compute);
    }

    private boolean areMoreFailuresWanted(Selection design, ComputeBudget compute) {
        return !failures().areAll()
                && measure(design, compute) < NEARLY_ALL
                && failures().canBeExtended()
                && work < workForFailures
                && catalog.designs() > FEW_DESIGNS
                && (work < WORK_FOR_HALF || knownShare > 0.5);
    }

    private double measure(Selection design, ComputeBudget compute) {
        double least =
                evaluator.roughly(design, compute).answer().unreliability().lower();
        knownShare = least > 0 ? failures().bound(design) / least : 0;
        return knownShare;
    }

    /** The known failures are a guide once they are scaled up to the unreliability of the design found last. */
    private void searchOnFailures(Objective objective, Selection start, ComputeBudget compute) {
        double bound = failures().quickBound(latest);
        double scale = bound > 0 ? evaluator.roughly(latest, compute).worst() / bound : 1;
        search(
                objective,
                start,
                design -> scale * failures().quickBound(design),
                design -> {
                    latest = design;
                    consider(design, objective, compute);
                },
                compute);
    }

    private void search(
            Objective objective,
            Selection start,
            ToDoubleFunction<Selection> guide,
            Consumer<Selection> receiver,
            ComputeBudget compute) {
        LocalSearch search = new LocalSearch(catalog, guide, compute);
        if (objective.lowersPrice()) {
            search.cheapest(start, objective.mostUnreliability(), receiver);
        } else {
            search.mostReliable(start, objective.mostPrice(), receiver);
        }
    }

    private void consider(Selection design, Objective objective, ComputeBudget compute) {
        if (bound(design) <= objective.mostUnreliability()) {
            objective.consider(design, compute);
        }
    }

    /** The probability of the failures of a design that are known so far. */
    double bound(Selection design) {
        return failures == null ? 0 : failures.bound(design);
    }

    /** Ever cheaper parts of a design, each with one copy less. */
    List<Selection> partsOf(Selection design, ComputeBudget compute) {
        LocalSearch search = new LocalSearch(catalog, failures()::quickBound, compute);
        return Stream.iterate(
                        Optional.of(design),
                        Optional::isPresent,
                        last -> search.withOneLess(last.orElseThrow(), any -> true))
                .map(Optional::orElseThrow)
                .toList();
    }
}
