package org.msn.engine.internal.design;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.msn.engine.Rational;
import org.msn.engine.Result;
import org.msn.engine.Verdict;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.compute.ComputeBudget;

/**
 * Lowers the price or the unreliability, while the other keeps within a limit. It holds the best design so far, and
 * with it the limits within which a better one must lie.
 */
final class Objective {
    private final Catalog catalog;
    private final Evaluator evaluator;
    private final boolean lowersPrice;

    private Rational mostPrice;
    private double mostUnreliability;
    private Function<Answer, Verdict> judge;
    private final double roundingError;
    private Optional<Selection> best = Optional.empty();
    private Consumer<Selection> follower = design -> {};

    private Objective(
            DesignSpace space, Evaluator evaluator, boolean lowersPrice, Rational mostPrice, double mostUnreliability) {
        catalog = space.catalog();
        this.evaluator = evaluator;
        this.lowersPrice = lowersPrice;
        this.mostPrice = mostPrice;
        this.mostUnreliability = mostUnreliability;
        judge = this::byLimit;
        roundingError = space.roundingError();
    }

    /** The cheapest design that meets a requirement, by the same verdict as a result's. */
    static Objective meeting(Rational required, DesignSpace space, Evaluator evaluator) {
        double rounding = space.roundingError();
        double allowed = Rational.ONE.minus(required).toDouble() * (1 + 2 * rounding);
        Objective objective =
                new Objective(space, evaluator, true, space.catalog().priceOfAll(), allowed);
        objective.judge = answer -> answer.verdict(required, rounding);
        return objective;
    }

    static Objective cheapest(double mostUnreliability, Rational mostPrice, DesignSpace space, Evaluator evaluator) {
        return new Objective(space, evaluator, true, mostPrice, mostUnreliability);
    }

    static Objective mostReliable(Rational mostPrice, DesignSpace space, Evaluator evaluator) {
        return new Objective(space, evaluator, false, mostPrice, 1);
    }

    /** What an unreliability must be within to be less than another by more than rounding. */
    static double below(double unreliability, double roundingError) {
        return unreliability > 0 ? unreliability * (1 - roundingError) : -1;
    }

    private Verdict byLimit(Answer answer) {
        if (answer.unreliability().upper() <= mostUnreliability) {
            return Verdict.MET;
        }
        boolean missed =
                answer.kind() == Result.Kind.EXACT || answer.unreliability().lower() > mostUnreliability;
        return missed ? Verdict.MISSED : Verdict.UNDECIDED;
    }

    /** Tells of each better design from now on. */
    void follow(Consumer<Selection> next) {
        follower = next;
    }

    boolean lowersPrice() {
        return lowersPrice;
    }

    Rational mostPrice() {
        return mostPrice;
    }

    double mostUnreliability() {
        return mostUnreliability;
    }

    /** Whether an answer is reliable enough to improve on the best design. */
    Verdict judge(Answer answer) {
        return judge.apply(answer);
    }

    Optional<Selection> best() {
        return best;
    }

    /** Evaluates a design if its price is within the limit, and keeps it if it is the best so far, which it tells. */
    boolean consider(Selection design, ComputeBudget compute) {
        if (catalog.price(design).compareTo(mostPrice) > 0 || best.equals(Optional.of(design))) {
            return false;
        }
        if (evaluator.passes(design, this::judge, compute)) {
            startFrom(design);
            follower.accept(design);
            if (!lowersPrice) {
                evaluator.roughly(design, compute);
                startFrom(design);
            }
            return true;
        }
        if (!lowersPrice && best.isPresent() && judge(evaluator.known(design).answer()) == Verdict.UNDECIDED) {
            sharpen(compute);
            evaluator.narrow(best.get(), answer -> false, compute);
            startFrom(best.get());
        }
        return false;
    }

    /** Takes a design that is known to be within the limits as the best so far. */
    void startFrom(Selection design) {
        best = Optional.of(design);
        if (lowersPrice) {
            mostPrice = catalog.price(design).minus(catalog.priceStep());
        } else {
            mostUnreliability =
                    Math.min(mostUnreliability, below(evaluator.known(design).worst(), roundingError));
        }
    }

    /** The narrower the interval of the design to beat, the more it rules out. */
    void sharpen(ComputeBudget compute) {
        if (!lowersPrice && best.isPresent()) {
            evaluator.fully(best.get(), compute);
            startFrom(best.get());
        }
    }
}
