package org.msn.engine;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How likely is a network to meet all of some demands at once, or to keep some nodes connected? */
public final class Question {
    private final Network network;
    private final List<Demand> demands;
    private final @Nullable Connection connection;
    private final @Nullable Rational budget;
    private final @Nullable Rational timeLimit;
    private final int pruning;
    private final Set<Report> reports;
    private final boolean continuous;

    /** The parts of a question, by which a {@link SolverException} says what stood in its way. */
    public enum Part {
        /** No part in particular. */
        WHOLE,
        /** The demands, or the connection that stands in their place. */
        DEMANDS,
        /** The budget. */
        BUDGET,
        /** The time limit. */
        TIME_LIMIT,
        /** The pruning. */
        PRUNING,
        /** The reports. */
        REPORTS
    }

    private Question(Network network, List<Demand> demands, @Nullable Connection connection) {
        this.network = network;
        this.demands = demands;
        this.connection = connection;
        budget = null;
        timeLimit = null;
        pruning = 0;
        reports = Set.of();
        continuous = false;
    }

    private Question(
            Question original,
            @Nullable Rational budget,
            @Nullable Rational timeLimit,
            int pruning,
            Set<Report> reports,
            boolean continuous) {
        network = original.network;
        demands = original.demands;
        connection = original.connection;
        this.budget = budget;
        this.timeLimit = timeLimit;
        this.pruning = pruning;
        this.reports = reports;
        this.continuous = continuous;
    }

    /**
     * Asks about one demand.
     *
     * @throws IllegalArgumentException if it names a node that the network lacks
     */
    public static Question of(Network network, Demand demand) {
        return of(network, List.of(demand));
    }

    /**
     * Asks about demands that share the network's capacities. Their amounts may total 10^15.
     *
     * @throws IllegalArgumentException if there is none, they total more, or one names a node that the network lacks
     */
    public static Question of(Network network, List<Demand> demands) {
        Arguments.require(!demands.isEmpty(), "A question needs a demand", demands);
        Rational total = Rational.ZERO;
        for (Demand demand : demands) {
            network.requireEnds(demand);
            total = Arguments.amount("The total demand", total.plus(demand.exactAmount()));
        }
        return new Question(network, List.copyOf(demands), null);
    }

    /**
     * Asks whether nodes can be reached. Nothing flows, so a solver refuses such a question if it has a budget, a time
     * limit, pruning or continuous amounts, or asks for the throughput, the routing or the currents.
     *
     * @throws IllegalArgumentException if the connection names a node that the network lacks, leaves no node to be
     *     reached, or is {@link Connection#all} and the network has a directed arc
     */
    public static Question of(Network network, Connection connection) {
        return new Question(network, List.of(), connection.in(network));
    }

    /**
     * Returns a copy in which all units, on all the nodes and arcs that they enter, may cost this much in total.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public Question withBudget(Rational budget) {
        return new Question(this, Arguments.notNegative("A budget", budget), timeLimit, pruning, reports, continuous);
    }

    /**
     * Returns a copy in which each demand takes a single path, and must have arrived within this time.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public Question withTimeLimit(Rational timeLimit) {
        return new Question(
                this, budget, Arguments.notNegative("A time limit", timeLimit), pruning, reports, continuous);
    }

    /**
     * Returns a copy that first removes, so many times, the series chain of arcs with the least delivery current.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public Question withPruning(int chains) {
        Arguments.require(chains >= 0, "The number of chains must not be negative", chains);
        return new Question(this, budget, timeLimit, chains, reports, continuous);
    }

    /** Returns a copy that asks for these reports. */
    public Question withReports(Set<Report> reports) {
        Set<Report> ordered = EnumSet.noneOf(Report.class);
        ordered.addAll(reports);
        return new Question(this, budget, timeLimit, pruning, Collections.unmodifiableSet(ordered), continuous);
    }

    /**
     * Returns a copy in which amounts may be fractions: a demand splits as finely as it likes, and nothing is rounded.
     * Capacities stay whole.
     */
    public Question withContinuousAmounts() {
        return new Question(this, budget, timeLimit, pruning, reports, true);
    }

    /** Tells whether amounts may be fractions. */
    public boolean isContinuous() {
        return continuous;
    }

    /** Returns the network. */
    public Network network() {
        return network;
    }

    /** Returns the connection, with all its sources and targets named, if that is what is asked. */
    public Optional<Connection> connection() {
        return Optional.ofNullable(connection);
    }

    /** Returns the demands. A question about a connection has none. */
    public List<Demand> demands() {
        return demands;
    }

    /** Returns the budget, if there is one. */
    public Optional<Rational> budget() {
        return Optional.ofNullable(budget);
    }

    /** Returns the time limit, if there is one. */
    public Optional<Rational> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** Returns the number of chains to remove first. */
    public int pruning() {
        return pruning;
    }

    /** Returns the reports asked for. */
    public Set<Report> reports() {
        return reports;
    }
}
