package org.msn.engine.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.SolverException;
import org.msn.engine.Verdict;
import org.msn.engine.internal.compute.ComputeBudget;

/** Takes objectives to their optimum: a good design first, and then the proof. They all share what is learnt. */
final class Optimizer {
    private static final double WORK_FOR_FIRST_FAILURES = 5e7;
    private static final double GROWTH = 3;

    /** Fewer designs are sooner computed one by one than more failures are found. */
    private static final int FEW_DESIGNS = 32;

    /** The share of a design's unreliability that the known failures must make up, to bound the branches alone. */
    private static final double MOST = 0.95;

    /** Where so much work leaves so much probability open, failures are not rare, and more work will not list them. */
    private static final double WORK_FOR_A_START = 1e9;

    private static final double MOST_OPEN = 0.01;

    private static final double WORK_OF_A_BRANCH = 4e5;

    private final DesignSpace space;
    private final Catalog catalog;
    private final Evaluator evaluator;
    private final double workForFailures;
    private final ComputeBudget whole;
    private @Nullable KnownFailures failures;
    private @Nullable List<Choice> choices;
    private double work = -1;

    /** The design that a search on the known failures has found last. It is typical of the good ones. */
    private Selection latest;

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
        List<BranchAndBound> tries = new ArrayList<>();
        try {
            start.ifPresent(design -> consider(design, objective, compute));
            if (objective.lowersPrice() && objective.best().equals(Optional.of(catalog.taken()))) {
                return OptionalDouble.empty();
            }
            if (!solveOnFailures(objective, start, tries, compute)) {
                boolean fewKnown = !failures().areAll() && knownShare(objective, compute) < MOST;
                if (fewKnown && start.isPresent() && catalog.designs() > FEW_DESIGNS) {
                    searchInFull(objective, start.get(), compute);
                }
                newTry(objective, tries, compute).run(fewKnown, compute);
            }
            objective.sharpen(compute);
        } catch (SolverException e) {
            if (e.reason() == SolverException.Reason.UNSUPPORTED) {
                throw e;
            }
        }
        return tries.stream().map(BranchAndBound::bound).anyMatch(OptionalDouble::isEmpty)
                ? OptionalDouble.empty()
                : OptionalDouble.of(tries.stream()
                        .mapToDouble(each -> each.bound().orElseThrow())
                        .max()
                        .orElse(0));
    }

    /** Computes each design that it looks at. So the quick way to a fair design comes before the greedy one. */
    private void searchInFull(Objective objective, Selection start, ComputeBudget compute) {
        if (objective.lowersPrice()) {
            objective
                    .best()
                    .ifPresent(best -> new LocalSearch(catalog, failures()::quickBound, compute)
                            .eliminate(best, design -> consider(design, objective, compute)));
        }
        search(
                objective,
                objective.lowersPrice() ? latest : objective.best().orElse(start),
                design -> evaluator.roughly(design, compute).worst(),
                design -> consider(design, objective, compute),
                compute);
    }

    private BranchAndBound newTry(Objective objective, List<BranchAndBound> tries, ComputeBudget compute) {
        compute.check();
        choices = choices == null ? Choice.of(space) : choices;
        tries.add(new BranchAndBound(catalog, choices, failures(), evaluator, objective));
        return tries.get(tries.size() - 1);
    }

    /** Looks for more failures each time that the known ones prove too few. Tells whether that gave a proof. */
    private boolean solveOnFailures(
            Objective objective, Optional<Selection> start, List<BranchAndBound> tries, ComputeBudget compute) {
        if (work < 0) {
            findFirstFailures(objective, compute);
        }
        while (true) {
            if (start.isPresent()) {
                searchOnFailures(objective, start.get(), compute);
            }
            if (start.isPresent() && objective.best().isEmpty()) {
                // Should the time end early, a dear design that meets the requirement is better than none.
                LocalSearch search = new LocalSearch(catalog, failures()::quickBound, compute);
                consider(search.withEverything(start.get()), objective, compute);
            }
            if (failures().areAll()) {
                return false;
            }
            BranchAndBound search = newTry(objective, tries, compute);
            search.runBriefly(work / WORK_OF_A_BRANCH, compute.quiet());
            if (search.bound().isEmpty()) {
                return true;
            }
            if (!mayFindMoreFailures()
                    || (work >= WORK_FOR_A_START
                            && failures().open() > MOST_OPEN
                            && knownShare(objective, compute) < 0.5)) {
                return false;
            }
            findFailures(GROWTH * work, compute);
        }
    }

    /**
     * A search on a part of the failures mends only that part, so its design misses the limit, and computing that
     * takes longer than finding more of them. Where failures are rare, the search therefore waits for most of them.
     */
    private void findFirstFailures(Objective objective, ComputeBudget compute) {
        findFailures(WORK_FOR_FIRST_FAILURES, compute);
        while (work < WORK_FOR_A_START
                && mayFindMoreFailures()
                && failures().open() <= MOST_OPEN
                && knownShare(objective, compute) < MOST) {
            findFailures(GROWTH * work, compute);
        }
    }

    private boolean mayFindMoreFailures() {
        return failures().canBeExtended() && work < workForFailures && catalog.designs() > FEW_DESIGNS;
    }

    private void findFailures(double inAll, ComputeBudget compute) {
        work = Math.min(inAll, workForFailures);
        failures().extend(work, compute);
    }

    /** What the known failures miss counts against the limit, if a typical design lies well within that. */
    private double knownShare(Objective objective, ComputeBudget compute) {
        double least =
                evaluate(latest, objective, compute).answer().unreliability().lower();
        double whole = Math.max(least, objective.mostUnreliability());
        return whole > 0 ? 1 - (least - failures().bound(latest)) / whole : 0;
    }

    /** Roughly, unless it is known to meet a requirement. A very reliable design can take long to get digits for. */
    private Evaluation evaluate(Selection design, Objective objective, ComputeBudget compute) {
        Evaluation known = evaluator.known(design);
        return objective.lowersPrice() && known.isKnown() && objective.judge(known.answer()) == Verdict.MET
                ? known
                : evaluator.roughly(design, compute);
    }

    /** The known failures are a guide once they are scaled up to the unreliability of the design found last. */
    private void searchOnFailures(Objective objective, Selection start, ComputeBudget compute) {
        double bound = failures().quickBound(latest);
        double scale = bound > 0 && !failures().areAll()
                ? Math.max(
                        1,
                        evaluate(latest, objective, compute)
                                        .answer()
                                        .unreliability()
                                        .lower()
                                / bound)
                : 1;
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

    private boolean consider(Selection design, Objective objective, ComputeBudget compute) {
        return bound(design) <= objective.mostUnreliability() && objective.consider(design, compute);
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
