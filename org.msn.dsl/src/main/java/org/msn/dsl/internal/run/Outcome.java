package org.msn.dsl.internal.run;

import java.util.Optional;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Problem;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.Result;
import org.msn.engine.Verdict;

/** What came of one case. It holds nothing of the EMF model, so it may go to any thread. */
public sealed interface Outcome {
    Case subject();

    /** Why this case should fail a build, if it should. */
    Optional<Problem> problem();

    /** A required reliability, where it is written, and whether it was reached. */
    record Requirement(Rational reliability, Place place, Verdict verdict) {}

    /** A case with its result. */
    record Computed(Case subject, Question question, Result result, Optional<Requirement> requirement)
            implements Outcome {
        @Override
        public Optional<Problem> problem() {
            return requirement
                    .filter(required -> required.verdict() != Verdict.MET)
                    .map(required -> {
                        Message kind = required.verdict() == Verdict.MISSED
                                ? Message.REQUIREMENT_MISSED
                                : Message.REQUIREMENT_UNDECIDED;
                        return new Problem(
                                kind, kind.format(subject.title(), Figures.reliability(result)), required.place());
                    });
        }
    }

    /** A case that has no result. */
    record Failed(Case subject, Problem reason) implements Outcome {
        @Override
        public Optional<Problem> problem() {
            return Optional.of(reason);
        }
    }
}
