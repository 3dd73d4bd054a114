package org.msn.report.internal.content;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.internal.values.Value;
import org.msn.engine.Connection;
import org.msn.engine.Demand;
import org.msn.engine.Network;
import org.msn.engine.Question;
import org.msn.engine.Result;

/** Says how a number was obtained, for a reader who has never seen the tool. */
public final class Provenance {
    private Provenance() {}

    public static String question(Outcome.Computed outcome) {
        Question question = outcome.question();
        List<String> random = randomNames(outcome);
        Network network = question.network();
        return "The reliability is the probability "
                + question.connection()
                        .map(connection -> reaching(connection, network))
                        .orElseGet(() -> delivering(question, random.isEmpty()))
                + (random.isEmpty() ? "" : ", as a mean over the draws of " + some(random))
                + ". The network has " + count(network.nodes().size(), "node")
                + (network.hazards().isEmpty() ? " and " : ", ")
                + count(network.arcs().size(), "arc")
                + (network.hazards().isEmpty()
                        ? ""
                        : " and " + count(network.hazards().size(), "hazard")) + ".";
    }

    /**
     * The params that are drawn. If there are any, the numbers of the outcome's question are those of only one draw.
     */
    static List<String> randomNames(Outcome.Computed outcome) {
        return outcome.randomParams().stream()
                .flatMap(params -> params.names().stream())
                .toList();
    }

    /** Ends the title of a report whose figures are not exact. */
    static String caveat(Result.Kind kind) {
        return switch (kind) {
            case EXACT -> "";
            case BOUNDS -> ", as certain bounds";
            case ESTIMATE -> ", as 95% confidence intervals";
        };
    }

    static String demand(Demand demand, boolean withAmount) {
        String what = withAmount
                ? Value.show(demand.exactAmount())
                        + demand.commodity().map(name -> " of " + name).orElse("") + " "
                : demand.commodity().map(name -> name + " ").orElse("");
        return what + "from " + some(demand.sources(), " or ") + " to " + some(demand.sinks(), " or ");
    }

    private static String reaching(Connection connection, Network network) {
        List<String> targets = connection.targets();
        boolean all = targets.size() > 1
                && connection.sources().size() + targets.size()
                        == network.nodes().size();
        return "of reaching " + (all ? "every other node" : some(targets, " and ")) + " from "
                + some(connection.sources(), " or ");
    }

    private static String delivering(Question question, boolean withNumbers) {
        String demands = question.demands().stream()
                .map(demand -> demand(demand, withNumbers))
                .limit(20)
                .collect(Collectors.joining("; "));
        return (withNumbers ? "of delivering " : "of meeting the demand ")
                + demands
                + (question.demands().size() > 20
                        ? "; and " + (question.demands().size() - 20) + " more"
                        : "")
                + (question.isContinuous() ? ", split as finely as need be" : "")
                + question.budget()
                        .map(budget ->
                                withNumbers ? ", at a cost of at most " + Value.show(budget) : ", within the budget")
                        .orElse("")
                + question.timeLimit()
                        .map(limit ->
                                withNumbers ? ", within a time of " + Value.show(limit) : ", within the time limit")
                        .orElse("");
    }

    /** The first few of some names, and how many others there are. */
    static String some(List<String> names) {
        return names.size() <= 5
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, 4)) + " and " + count(names.size() - 4, "other");
    }

    private static String some(List<String> names, String conjunction) {
        return String.join(conjunction, names.subList(0, Math.min(names.size(), 5)))
                + (names.size() > 5 ? conjunction + (names.size() - 5) + " others" : "");
    }

    public static String count(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String method(Result result) {
        String how =
                switch (result.method()) {
                    case SWEEP ->
                        "The frontier sweep takes the arcs one at a time, "
                                + "and sums the probabilities of the cuts that they leave.";
                    case VECTORS ->
                        "The vectors method lists the least states that succeed, "
                                + "and takes the probability of being above one.";
                    case DECOMPOSE ->
                        "Decomposition splits the states into boxes that succeed or fail as a whole, "
                                + "and sums their probabilities.";
                    case SAMPLE ->
                        "Sampling draws random states, made to fail more often where that is rare, "
                                + "and weighs them back.";
                    case AUTO -> throw new IllegalArgumentException("A result must name the method that gave it");
                };
        String trust =
                switch (result.kind()) {
                    case EXACT -> "The value is exact, but for rounding in about the twelfth digit.";
                    case BOUNDS -> "The interval is certain, and its pessimistic end is quoted.";
                    case ESTIMATE -> "The value is an estimate, with a 95% confidence interval.";
                };
        return how + " " + trust;
    }
}
