package org.msn.engine.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.msn.engine.Connection;
import org.msn.engine.DemandReliability;
import org.msn.engine.Question;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.question.Questions;

/** Works out how each demand, or each node to be reached, would do if it had the network to itself. */
public final class LoneDemands {
    private LoneDemands() {}

    public static Partial<List<DemandReliability>> of(ReportInput input, ComputeBudget compute) {
        Question question = input.unpruned().drawn().question();
        int count = question.connection()
                .map(connection -> connection.targets().size())
                .orElse(question.demands().size());
        Answer all = input.solution().answer();
        SideQuestions side = new SideQuestions(input, count, compute);
        List<DemandReliability> each = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int demand = index;
            // What fails one demand on its own fails all of them together.
            Answer answer = count == 1
                    ? all
                    : side.answer(Questions.atEachDraw(question, drawn -> alone(drawn, demand)))
                            .orElseGet(all::asLowerBound);
            each.add(new DemandReliability(answer.kind(), answer.reliability(), answer.unreliability()));
        }
        return new Partial<>(List.copyOf(each), side.shortcoming());
    }

    private static Question alone(Question question, int index) {
        return question.connection()
                .map(connection -> Question.of(
                        question.network(),
                        Connection.of(
                                connection.sources(),
                                List.of(connection.targets().get(index)))))
                .orElseGet(() -> Questions.like(
                        question, question.network(), List.of(question.demands().get(index))));
    }
}
