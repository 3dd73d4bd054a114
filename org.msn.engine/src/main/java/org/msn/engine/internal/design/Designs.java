package org.msn.engine.internal.design;

import java.util.Optional;
import java.util.OptionalDouble;
import org.msn.engine.Design;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.SolverException;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.strategy.Strategy;

/** Settles the options of a question: as it takes them, or by a search for its goal. */
public final class Designs {
    private Designs() {}

    public static ChosenDesign choose(Question question, Strategy strategy, ComputeBudget compute) {
        if (question.goal().isPresent()) {
            throw new SolverException(
                    SolverException.Reason.UNSUPPORTED, Question.Part.DESIGN, "no method searches for a design");
        }
        Rational price = question.network().options().stream()
                .map(option -> option.price().times(Rational.of(question.taken().getOrDefault(option.name(), 0))))
                .reduce(Rational.ZERO, Rational::plus);
        Design taken = new Design(price, question.taken(), Optional.empty(), OptionalDouble.empty(), Optional.empty());
        return new ChosenDesign(
                question.withDesign(question.taken()),
                question.taken().isEmpty() ? Optional.empty() : Optional.of(taken),
                Optional.empty(),
                Optional.empty());
    }
}
