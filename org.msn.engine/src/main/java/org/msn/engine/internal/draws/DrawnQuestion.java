package org.msn.engine.internal.draws;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.Report;
import org.msn.engine.SolverException;
import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.average.Family;
import org.msn.engine.internal.average.LadderSystem;
import org.msn.engine.internal.average.Mean;
import org.msn.engine.internal.average.Means;
import org.msn.engine.internal.average.StateMeans;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.strategy.Strategy;
import org.msn.engine.internal.system.MonotoneSystem;

/** A question with its draws, their families and the means over their states. Each is made once, when it is needed. */
public final class DrawnQuestion {
    /** The shares of the time limit within which an exact value must be forecast, with and without a good answer. */
    static final double SOON = 0.02;

    static final double IN_GOOD_TIME = 0.15;

    private static final int FEW_FAMILIES = 16;

    private final Question question;
    private final Strategy strategy;
    private final ComputeBudget whole;
    private @Nullable Draws draws;
    private @Nullable SolverException unlisted;
    private @Nullable List<Family> families;
    private @Nullable Means means;
    private boolean boxesAreMany;

    DrawnQuestion(Question question, Strategy strategy, ComputeBudget compute) {
        this.question = question;
        this.strategy = strategy;
        whole = compute;
    }

    public Question question() {
        return question;
    }

    /** Throws a {@link SolverException} if they are too many to list. */
    public Draws draws(ComputeBudget compute) {
        return listed(compute).orElseThrow(() -> Objects.requireNonNull(unlisted));
    }

    Optional<Draws> listed(ComputeBudget compute) {
        if (draws == null && unlisted == null) {
            try {
                draws = Draws.of(question, compute.quiet());
            } catch (SolverException e) {
                if (e.reason() != SolverException.Reason.TOO_LARGE) {
                    throw e;
                }
                unlisted = e;
            }
        }
        return Optional.ofNullable(draws);
    }

    /** None if the draws are not listed, or the families many. */
    List<Family> families(ComputeBudget compute) {
        if (families == null) {
            families = listed(compute)
                    .flatMap(all -> Family.of(all.scenarios(), FEW_FAMILIES, compute.quiet()))
                    .orElse(List.of());
        }
        return families;
    }

    Means means(ComputeBudget compute) {
        if (means == null) {
            Set<Mean> wanted = EnumSet.noneOf(Mean.class);
            if (question.reports().contains(Report.SHORTFALL)) {
                wanted.add(Mean.SHORTFALL);
            }
            if (question.reports().contains(Report.OUTAGES)
                    && withoutRates(compute).isEmpty()) {
                wanted.add(Mean.FREQUENCY);
            }
            means = families(compute).isEmpty()
                    ? new SampledMeans(question, wanted, strategy.seed())
                    : new StateMeans(
                            families(compute),
                            wanted.contains(Mean.FREQUENCY) ? draws(compute).changes() : List.of(),
                            wanted,
                            strategy.method(),
                            strategy.seed(),
                            whole);
        }
        return means;
    }

    /** Tells whether all boxes were decided within some work. If not, no report waits for them again. */
    boolean finishBoxes(double mostWork, ComputeBudget compute) {
        boxesAreMany = !means(compute).finishWithin(mostWork, compute.quiet());
        return !boxesAreMany;
    }

    /** The components and the draw as one monotone system, if each draw only makes the question harder or easier. */
    public Optional<MonotoneSystem> asSystem(ComputeBudget compute) {
        return families(compute).size() == 1 ? LadderSystem.of(families(compute).get(0)) : Optional.empty();
    }

    Optional<SolverException> whyUnlisted() {
        return Optional.ofNullable(unlisted);
    }

    /** The components, hazards and random params that vary at rates which are unknown. */
    public List<String> withoutRates(ComputeBudget compute) {
        return UnknownRates.in(
                question,
                listed(compute),
                () -> draws(compute).networks() == 1 || families(compute).size() == 1);
    }

    /** The mean of the total demand. */
    public Figure demand(ComputeBudget compute) {
        return listed(compute)
                .map(all -> Figure.exactly(all.scenarios().stream()
                        .mapToDouble(each -> each.probability()
                                * Questions.totalAmount(each.question()).toDouble())
                        .sum()))
                .orElseGet(() -> means(compute).demand());
    }

    /**
     * A mean from the states.
     *
     * @param unreliability what is known of that. Beside an exact one, it waits longer for the exact mean.
     * @param shortcoming is told why, if the precision is not reached
     */
    public Figure byStates(
            Mean mean, double precision, Figure unreliability, Consumer<String> shortcoming, ComputeBudget compute) {
        Means all = means(compute);
        all.know(unreliability);
        try {
            if (strategy.method() != Method.SAMPLE && !boxesAreMany) {
                all.finishWithin(
                        (unreliability.isExact() ? IN_GOOD_TIME : SOON)
                                * compute.limits().work(),
                        compute);
            }
            all.narrow(mean, precision, () -> {}, compute);
            if (!all.best(mean, precision).isWithin(precision)) {
                shortcoming.accept("the best plan is too hard to find in some states");
            }
        } catch (SolverException e) {
            if (e.reason() == SolverException.Reason.UNSUPPORTED
                    || !Double.isFinite(all.best(mean, precision).upper())) {
                throw e;
            }
            shortcoming.accept(String.valueOf(e.getMessage()));
        }
        return all.best(mean, precision);
    }
}
