package org.msn.engine.internal.strategy;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.msn.engine.Result;
import org.msn.engine.SolverException;
import org.msn.engine.Stop;
import org.msn.engine.internal.compute.ComputeBudget;

/** Says why the work on a result that is not exact has ended. */
public record Stops(double precision, ComputeBudget compute) {
    /**
     * Returns the reason, with its sentences.
     *
     * @param obstacle what stood in the way of the exact value
     * @param end what ended the last of the work, if it did not get to its own end
     * @param samples those behind an estimate, or 0 if they were not counted
     */
    public Stop explain(
            Optional<SolverException> obstacle,
            Optional<SolverException> end,
            Result.Kind kind,
            long samples,
            boolean precise) {
        Stop.Reason reason = reason(end, precise);
        String exactness = obstacle.filter(unused -> reason != Stop.Reason.REQUEST)
                .map(why -> "The exact value is out of reach: " + why.getMessage() + ". ")
                .orElse("");
        String sampled =
                samples == 0 ? "With this estimate, " : String.format(Locale.ROOT, "After %,d samples, ", samples);
        String work = kind == Result.Kind.ESTIMATE ? sampled : "With these bounds, ";
        String goal = "the precision of "
                + BigDecimal.valueOf(precision)
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
        String why =
                switch (reason) {
                    case PRECISION -> work + goal + " is reached.";
                    case REQUEST -> "The computation was interrupted.";
                    case MEMORY -> work + "the memory does not allow " + goal + ".";
                    case TIMEOUT, PRUNING ->
                        work + "the time limit of " + compute.limits().seconds() + " came before " + goal + ".";
                };
        return new Stop(reason, exactness + why);
    }

    private Stop.Reason reason(Optional<SolverException> end, boolean precise) {
        if (compute.isCutShort()) {
            return Stop.Reason.REQUEST;
        }
        if (precise) {
            return Stop.Reason.PRECISION;
        }
        return end.filter(why -> why.reason() == SolverException.Reason.TIMEOUT).isPresent()
                ? Stop.Reason.TIMEOUT
                : Stop.Reason.MEMORY;
    }
}
