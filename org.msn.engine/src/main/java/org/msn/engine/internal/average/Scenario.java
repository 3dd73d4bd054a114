package org.msn.engine.internal.average;

import java.util.function.UnaryOperator;
import org.msn.engine.Network;
import org.msn.engine.Question;
import org.msn.engine.internal.question.Questions;

/** One or more draws that give the same question, which has demands and nothing random left. */
public record Scenario(Question question, double probability) {
    /** The same on a changed network. */
    public Scenario on(UnaryOperator<Network> change) {
        return new Scenario(
                Questions.like(question, change.apply(question.network()), question.demands()), probability);
    }
}
