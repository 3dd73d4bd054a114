package org.msn.engine.internal.design;

import java.util.Optional;
import org.msn.engine.Method;
import org.msn.engine.Result;
import org.msn.engine.Stop;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Bounds;

/**
 * What is known of the reliability of a design.
 *
 * @param answer the best that is known, which may be an estimate
 * @param certain an exact value or bounds, however wide
 * @param stop why the latest computation was not exact, if it ran to its own end
 */
record Evaluation(Answer answer, Answer certain, Stage stage, Optional<Stop> stop) {
    private static final Answer ANYTHING = Answer.bounds(Method.AUTO, Bounds.UNKNOWN, 0);

    static final Evaluation UNKNOWN = new Evaluation(ANYTHING, ANYTHING, Stage.BEGUN, Optional.empty());

    /** How far the work on a design has got. */
    enum Stage {
        /** It ended as soon as the search had heard enough. */
        BEGUN,
        /** It went as far as for any question. */
        FINISHED,
        /** After that, an estimate was made again from fresh samples, or bounds were narrowed further. */
        REPEATED
    }

    /** Adds a later answer. Precise bounds are preferred to an estimate, and a later estimate to an earlier one. */
    Evaluation and(Answer later, double precision) {
        if (certain.kind() == Result.Kind.EXACT) {
            return this;
        }
        if (later.kind() == Result.Kind.ESTIMATE) {
            return new Evaluation(
                    certain.relativeError() <= precision ? certain : later.within(certain), certain, stage, stop);
        }
        Answer both = later.kind() == Result.Kind.EXACT ? later : later.within(certain);
        boolean keepEstimate = isEstimate() && later.kind() != Result.Kind.EXACT && both.relativeError() > precision;
        return new Evaluation(keepEstimate ? answer.within(both) : both, both, stage, stop);
    }

    Evaluation withoutEstimate() {
        return new Evaluation(certain, certain, stage, stop);
    }

    /** A monitor does not hear whose its bounds are. Beside an estimate, they count as decomposition's. */
    Evaluation foundBy(Method method) {
        Answer named = certain.kind() == Result.Kind.BOUNDS && method != Method.SAMPLE && !certain.equals(ANYTHING)
                ? new Answer(certain.kind(), method, certain.reliability(), certain.unreliability())
                : certain;
        return new Evaluation(isEstimate() ? answer : named, named, stage, stop);
    }

    Evaluation at(Stage reached, Optional<Stop> why) {
        return new Evaluation(answer, certain, reached, why);
    }

    boolean isExact() {
        return answer.kind() == Result.Kind.EXACT;
    }

    boolean isEstimate() {
        return answer.kind() == Result.Kind.ESTIMATE;
    }

    boolean isKnown() {
        return !answer.equals(ANYTHING);
    }

    /** The upper end of the unreliability, by which designs are ranked. */
    double worst() {
        return answer.unreliability().upper();
    }
}
