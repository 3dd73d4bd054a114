package org.msn.dsl.internal.run;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.Result;
import org.msn.engine.Verdict;

/** What came of one case. It holds nothing of the EMF model, so it may go to any thread. */
public sealed interface Outcome {
    Case subject();

    /** What went wrong with this case. Any error among these should fail a build. */
    List<Problem> problems();

    /** The problems of many cases. A sweep can have the same at every point, so each place gets only its first. */
    static List<Problem> problemsOf(List<Outcome> outcomes) {
        Set<Span> places = new HashSet<>();
        return outcomes.stream()
                .flatMap(outcome -> outcome.problems().stream())
                .filter(problem -> places.add(problem.place().span()))
                .toList();
    }

    /** A required reliability, where it is written, and whether it was reached. */
    record Requirement(Rational reliability, Place place, Verdict verdict) {}

    /** A case with its result. */
    record Computed(
            Case subject, Question question, Result result, Optional<Requirement> requirement, List<Problem> problems)
            implements Outcome {}

    /** A case that has no result. */
    record Failed(Case subject, List<Problem> problems) implements Outcome {}
}
