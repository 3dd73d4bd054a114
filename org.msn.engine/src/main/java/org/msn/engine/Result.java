package org.msn.engine;

import java.math.BigDecimal;
import java.time.Duration;
import org.msn.engine.internal.Answer;

/** The answer to a {@link Question}. */
public final class Result {
    private final Answer answer;
    private final double tolerance;
    private final Duration elapsed;

    /** How far a result can be trusted. */
    public enum Kind {
        /** Right, but for rounding in the last digits. */
        EXACT,
        /** The intervals are certain, and each value is the pessimistic end of its own. */
        BOUNDS,
        /** The intervals are 95% confidence intervals. */
        ESTIMATE
    }

    Result(Question question, Answer answer, Duration elapsed) {
        Network network = question.network();
        this.answer = answer;
        this.elapsed = elapsed;
        // All terms are positive, so the relative rounding error grows only with the number of factors in each.
        this.tolerance = 1e-12
                + 1e-15
                        * (network.nodes().size()
                                + network.arcs().size()
                                + network.hazards().size());
    }

    /** Returns how far the numbers can be trusted. */
    public Kind kind() {
        return answer.kind();
    }

    /** Returns the method that gave the numbers. */
    public Method method() {
        return answer.method();
    }

    /** Returns the probability that all demands can be met. As a double, it may round to 1. */
    public Probability reliability() {
        return answer.reliability();
    }

    /** Returns the probability that they cannot. It is summed in its own right, so a tiny one keeps its digits. */
    public Probability unreliability() {
        return answer.unreliability();
    }

    /** Returns the time that the computation took. */
    public Duration elapsed() {
        return elapsed;
    }

    /** Compares the reliability with a required one. If the two differ only by rounding, the requirement is met. */
    public Verdict verdict(Rational required) {
        Rational allowed = Rational.ONE.minus(Arguments.probability(required));
        Rational slack = exactly(tolerance);
        // Of a probability and its complement, the smaller has the more digits.
        if (allowed.compareTo(required) < 0) {
            Rational most = allowed.times(Rational.ONE.plus(slack));
            if (exactly(unreliability().upper()).compareTo(most) <= 0) {
                return Verdict.MET;
            }
            boolean surelyAbove = exactly(unreliability().lower()).compareTo(most) > 0
                    || (allowed.signum() == 0 && kind() == Kind.EXACT);
            return surelyAbove ? Verdict.MISSED : Verdict.UNDECIDED;
        }
        Rational least = required.times(Rational.ONE.minus(slack));
        if (exactly(reliability().lower()).compareTo(least) >= 0) {
            return Verdict.MET;
        }
        return exactly(reliability().upper()).compareTo(least) < 0 ? Verdict.MISSED : Verdict.UNDECIDED;
    }

    private static Rational exactly(double value) {
        return Rational.of(new BigDecimal(value));
    }

    @Override
    public String toString() {
        return kind() + " reliability " + reliability().value() + ", unreliability "
                + unreliability().value();
    }
}
