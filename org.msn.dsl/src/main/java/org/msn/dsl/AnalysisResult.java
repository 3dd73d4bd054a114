package org.msn.dsl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.msn.dsl.internal.run.Outcome;
import org.msn.engine.Rational;
import org.msn.engine.Result;
import org.msn.engine.Verdict;

/** What came of one analysis at one point of its parameter sweep. */
public final class AnalysisResult {
    private final Outcome outcome;
    private final List<String> problems;

    AnalysisResult(Outcome outcome, List<String> problems) {
        this.outcome = outcome;
        this.problems = problems;
    }

    /** Returns the name of the analysis. */
    public String analysis() {
        return outcome.subject().analysis();
    }

    /** Returns the swept params, in the order of their sweeps. */
    public Map<String, Rational> parameters() {
        return outcome.subject().parameters();
    }

    /** Returns the result, unless it could not be computed. The {@link #problems} then say why. */
    public Optional<Result> result() {
        return computed().map(Outcome.Computed::result);
    }

    /** Returns whether the requirement is met, if there is one and a result. */
    public Optional<Verdict> verdict() {
        return computed().flatMap(Outcome.Computed::requirement).map(Outcome.Requirement::verdict);
    }

    /** Returns what is missed, missing or incomplete, each as {@code file:line:column: severity: message}. */
    public List<String> problems() {
        return problems;
    }

    private Optional<Outcome.Computed> computed() {
        return Optional.of(outcome).filter(Outcome.Computed.class::isInstance).map(Outcome.Computed.class::cast);
    }

    @Override
    public String toString() {
        return outcome.subject().name() + ": " + result().map(Result::toString).orElse("not computed");
    }
}
