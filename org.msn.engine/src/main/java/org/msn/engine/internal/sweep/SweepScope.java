package org.msn.engine.internal.sweep;

import java.util.List;
import java.util.stream.Stream;
import org.msn.engine.Demand;
import org.msn.engine.Element;
import org.msn.engine.Network;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.SolverException;
import org.msn.engine.internal.flow.SingleFlow;

/** Which questions come down to one flow, and so are the sweep's to answer. */
final class SweepScope {
    private SweepScope() {}

    /** A demand of nothing is always met, and stands in no other's way. */
    static List<Demand> positiveDemands(Question question) {
        return question.demands().stream().filter(demand -> demand.amount() > 0).toList();
    }

    /** Refuses, with the reason, a question that is not one flow. */
    static void require(Question question) {
        Network network = question.network();
        List<Demand> demands = positiveDemands(question);
        if (question.timeLimit().isPresent()) {
            throw refusal(Question.Part.TIME_LIMIT, "a time limit");
        }
        if (question.budget().isPresent()
                && elements(network)
                        .anyMatch(element -> demands.stream()
                                .anyMatch(demand -> element.cost().of(demand).signum() > 0))) {
            throw refusal(Question.Part.BUDGET, "a budget");
        }
        if (question.pruning() > 0) {
            throw refusal(Question.Part.PRUNING, "pruning");
        }
        if (!question.reports().isEmpty()) {
            throw refusal(Question.Part.REPORTS, "reports");
        }
        if (!SingleFlow.shareSources(demands) && !SingleFlow.shareSinks(demands)) {
            throw refusal(Question.Part.DEMANDS, "demands that share neither all their sources nor all their sinks");
        }
        elements(network)
                .filter(element ->
                        demands.stream().map(element.weight()::of).distinct().count() > 1)
                .findFirst()
                .ifPresent(element -> {
                    throw refusal(
                            Question.Part.DEMANDS, "commodities that differ in weight, as on '" + element.name() + "'");
                });
        network.arcs().stream()
                .filter(arc -> !arc.keeps().equals(Rational.ONE))
                .findFirst()
                .ifPresent(arc -> {
                    throw refusal(Question.Part.WHOLE, "deterioration, as on '" + arc.name() + "'");
                });
    }

    private static Stream<Element> elements(Network network) {
        return Stream.concat(network.nodes().stream(), network.arcs().stream());
    }

    private static SolverException refusal(Question.Part part, String what) {
        return new SolverException(SolverException.Reason.UNSUPPORTED, part, "the sweep method cannot handle " + what);
    }
}
