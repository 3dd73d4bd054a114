package org.msn.engine.internal.sweep;

import java.util.List;
import java.util.Optional;
import org.msn.engine.Demand;
import org.msn.engine.Question;
import org.msn.engine.SolverException;
import org.msn.engine.internal.Components;
import org.msn.engine.internal.Questions;
import org.msn.engine.internal.flow.SingleFlow;

/** Which questions come down to one flow, and so are the sweep's to answer. */
public final class SweepScope {
    /** What keeps a question from being one flow. */
    public record Obstacle(Question.Part part, String what) {
        public SolverException refusal(String who) {
            return new SolverException(SolverException.Reason.UNSUPPORTED, part, who + " cannot handle " + what);
        }
    }

    private SweepScope() {}

    public static Optional<Obstacle> obstacle(Question question) {
        List<Demand> demands = Questions.positiveDemands(question);
        if (question.timeLimit().isPresent()) {
            return Optional.of(new Obstacle(Question.Part.TIME_LIMIT, "a time limit"));
        }
        if (Questions.bindingBudget(question).isPresent()) {
            return Optional.of(new Obstacle(Question.Part.BUDGET, "a budget"));
        }
        if (!SingleFlow.shareSources(demands) && !SingleFlow.shareSinks(demands)) {
            return Optional.of(new Obstacle(
                    Question.Part.DEMANDS, "demands that share neither all their sources nor all their sinks"));
        }
        return Components.of(question.network()).stream()
                .filter(element ->
                        demands.stream().map(element.weight()::of).distinct().count() > 1)
                .findFirst()
                .map(element -> new Obstacle(
                        Question.Part.DEMANDS, "commodities that differ in weight, as on '" + element.name() + "'"))
                .or(() -> Questions.firstLossyArc(question.network())
                        .map(arc -> new Obstacle(Question.Part.WHOLE, "deterioration, as on '" + arc.name() + "'")));
    }
}
