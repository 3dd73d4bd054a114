package org.msn.engine.internal.question;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.msn.engine.Arc;
import org.msn.engine.Demand;
import org.msn.engine.Element;
import org.msn.engine.Network;
import org.msn.engine.Question;
import org.msn.engine.Rate;
import org.msn.engine.Rational;

/**
 * All by which a question can differ from one plain demand on arcs that fail on their own. A method answers only
 * questions whose features its {@link Capabilities} name, so a new feature is refused until a method takes it up.
 */
public enum Feature {
    TIME_LIMIT(Question.Part.TIME_LIMIT),
    BUDGET(Question.Part.BUDGET),
    SEVERAL_DEMANDS(Question.Part.DEMANDS),
    CROSSING_DEMANDS(Question.Part.DEMANDS),
    WEIGHTS(Question.Part.WHOLE),
    WEIGHTS_BY_COMMODITY(Question.Part.DEMANDS),
    DETERIORATION(Question.Part.WHOLE),
    NODE_CAPACITIES(Question.Part.WHOLE),
    HAZARDS(Question.Part.WHOLE),
    DUPLEX(Question.Part.WHOLE),
    CONTINUOUS(Question.Part.WHOLE),
    CONNECTION(Question.Part.DEMANDS);

    private final Question.Part part;

    Feature(Question.Part part) {
        this.part = part;
    }

    Question.Part part() {
        return part;
    }

    public boolean isIn(Question question) {
        return describe(question).isPresent();
    }

    /** The feature in the modeller's words, if the question has it. */
    Optional<String> describe(Question question) {
        Network network = question.network();
        List<Demand> demands = Questions.positiveDemands(question);
        return switch (this) {
            case TIME_LIMIT -> question.timeLimit().map(unused -> "a time limit");
            case BUDGET -> Questions.bindingBudget(question).map(unused -> "a budget");
            case SEVERAL_DEMANDS -> when(demands.size() > 1, "several demands");
            case CROSSING_DEMANDS ->
                when(
                        !Questions.shareSources(demands) && !Questions.shareSinks(demands),
                        "demands that share neither all their sources nor all their sinks");
            case WEIGHTS ->
                asOn(
                        "weights",
                        Components.elements(network)
                                .filter(element -> !element.weight().equals(Rate.uniform(Rational.ONE))));
            case WEIGHTS_BY_COMMODITY ->
                asOn(
                        "commodities that differ in weight",
                        Components.of(network).stream()
                                .filter(element ->
                                        !element.weight().byCommodity().isEmpty()
                                                && demands.stream()
                                                                .map(element.weight()::of)
                                                                .distinct()
                                                                .count()
                                                        > 1));
            case DETERIORATION -> asOn("deterioration", Questions.firstLossyArc(network).stream());
            case NODE_CAPACITIES ->
                asOn(
                        "nodes with a capacity",
                        network.nodes().stream().filter(node -> node.capacity().isPresent()));
            case HAZARDS -> when(!network.hazards().isEmpty(), "hazards");
            case DUPLEX -> asOn("full-duplex arcs", network.arcs().stream().filter(Arc::isDuplex));
            case CONTINUOUS -> when(question.isContinuous(), "continuous amounts");
            case CONNECTION -> question.connection().map(unused -> "a connection");
        };
    }

    private static Optional<String> when(boolean present, String words) {
        return present ? Optional.of(words) : Optional.empty();
    }

    private static Optional<String> asOn(String words, Stream<? extends Element> places) {
        return places.findFirst().map(element -> words + ", as on '" + element.name() + "'");
    }
}
