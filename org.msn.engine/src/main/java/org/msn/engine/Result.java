package org.msn.engine;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.msn.engine.internal.Answer;
import org.msn.engine.internal.report.Findings;

/** The answer to a {@link Question}. A report is present if it was asked for and could be made. */
public final class Result {
    private final Answer answer;
    private final Optional<Stop> stop;
    private final Findings findings;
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

    Result(Question question, Answer answer, Optional<Stop> stop, Findings findings, Duration elapsed) {
        this.stop = stop;
        this.answer = answer;
        this.findings = findings;
        this.elapsed = elapsed;
        tolerance = Answer.roundingError(question.network());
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

    /** Returns why the result is not exact. An exact one has no such reason. */
    public Optional<Stop> stop() {
        return stop;
    }

    /** Returns the time that the computation took. */
    public Duration elapsed() {
        return elapsed;
    }

    /** Returns the minimal paths of all the demands, each as the names of its arcs from source to sink. */
    public Optional<Listing<List<String>>> paths() {
        return Optional.ofNullable(findings.paths);
    }

    /** Returns the minimal sets of arcs without which some demand has no path. */
    public Optional<Listing<List<String>>> cuts() {
        return Optional.ofNullable(findings.cuts);
    }

    /** Returns the minimal states that succeed, hazards aside, each as the capacities of its components above 0. */
    public Optional<Listing<Map<String, Long>>> dmps() {
        return Optional.ofNullable(findings.dmps);
    }

    /** Returns the maximal states that fail, in the same form as the {@link #dmps}. */
    public Optional<Listing<Map<String, Long>>> dmcs() {
        return Optional.ofNullable(findings.dmcs);
    }

    /** Returns the importance of every component, the greatest Birnbaum importance first. */
    public Optional<List<Importance>> importance() {
        return Optional.ofNullable(findings.importance);
    }

    /** Returns the distribution of the greatest amount that can be delivered. */
    public Optional<Throughput> throughput() {
        return Optional.ofNullable(findings.throughput);
    }

    /** Returns the plan that is most likely to fit or, if it is among the {@link #shortcomings}, the best one found. */
    public Optional<Routing> routing() {
        return Optional.ofNullable(findings.routing);
    }

    /** Returns the delivery current of each arc, from its tail to its head. */
    public Optional<Map<String, Double>> currents() {
        return Optional.ofNullable(findings.currents);
    }

    /**
     * Returns each report that was asked for and is missing or unfinished, with the reason in words for the modeller.
     */
    public Map<Report, String> shortcomings() {
        return Collections.unmodifiableMap(findings.shortcomings);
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
