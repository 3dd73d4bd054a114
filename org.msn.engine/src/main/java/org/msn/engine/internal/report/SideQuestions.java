package org.msn.engine.internal.report;

import java.util.Optional;
import org.msn.engine.Question;
import org.msn.engine.Result;
import org.msn.engine.SolverException;
import org.msn.engine.Stop;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.draws.Mixture;
import org.msn.engine.internal.strategy.Solution;
import org.msn.engine.internal.strategy.Strategy;

/** Answers a known number of questions that a report has to ask, each in its share of the time. */
final class SideQuestions {
    private final Strategy strategy;
    private final ComputeBudget compute;
    private final int count;

    /** If the reliability is exact, a report should be so too, even where that takes several times as long. */
    private final int sharing;

    private int asked;
    private Optional<String> shortcoming = Optional.empty();

    SideQuestions(ReportInput input, int count, ComputeBudget compute) {
        boolean exact = input.solution().answer().kind() == Result.Kind.EXACT;
        this.compute = exact ? compute : compute.contentWithBounds();
        this.count = count;
        strategy = input.strategy();
        sharing = exact ? Math.max(1, count / 2) : count;
    }

    /** Empty if nothing at all was found in time. */
    Optional<Answer> answer(Question question) {
        try {
            Solution solution = Mixture.solve(question, strategy, next());
            if (solution.stop()
                    .filter(stop -> stop.reason() != Stop.Reason.PRECISION)
                    .isPresent()) {
                shortcoming = Optional.of(String.valueOf(compute.outOfTime().getMessage()));
            }
            return Optional.of(solution.answer());
        } catch (SolverException e) {
            if (e.reason() == SolverException.Reason.UNSUPPORTED) {
                throw e;
            }
            shortcoming = Optional.of(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** The budget of the next question. Most take far less than their share, so each may take that of a few. */
    private ComputeBudget next() {
        return compute.oneOf(sharing, Math.max(1, (count - asked++ + 1) / 2));
    }

    /** Why some answer lacks the precision. */
    Optional<String> shortcoming() {
        return shortcoming;
    }
}
