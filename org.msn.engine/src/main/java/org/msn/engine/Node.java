package org.msn.engine;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place in a network. Units that start or end here load it just as those that pass through. */
public final class Node implements Element {
    private final String name;
    private final @Nullable Distribution capacity;
    private final Rate weight;
    private final Rate cost;
    private final Rational lead;

    private Node(String name, @Nullable Distribution capacity, Rate weight, Rate cost, Rational lead) {
        this.name = Objects.requireNonNull(name);
        this.capacity = capacity;
        this.weight = Objects.requireNonNull(weight);
        this.cost = Objects.requireNonNull(cost);
        this.lead = Arguments.notNegative("A lead time", lead);
    }

    /** Returns a node that is perfect and unlimited. */
    public static Node named(String name) {
        return new Node(name, null, Rate.ONE, Rate.ZERO, Rational.ZERO);
    }

    /** Returns a copy with a random capacity. */
    public Node withCapacity(Distribution capacity) {
        return new Node(name, Objects.requireNonNull(capacity), weight, cost, lead);
    }

    /** Returns a copy with another {@linkplain #weight() weight}. */
    public Node withWeight(Rate weight) {
        return new Node(name, capacity, weight, cost, lead);
    }

    /** Returns a copy with another {@linkplain #cost() cost}. */
    public Node withCost(Rate cost) {
        return new Node(name, capacity, weight, cost, lead);
    }

    /**
     * Returns a copy with another {@linkplain #lead() lead time}.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Node withLead(Rational lead) {
        return new Node(name, capacity, weight, cost, lead);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<Distribution> capacity() {
        return Optional.ofNullable(capacity);
    }

    @Override
    public Rate weight() {
        return weight;
    }

    @Override
    public Rate cost() {
        return cost;
    }

    @Override
    public Rational lead() {
        return lead;
    }

    @Override
    public String toString() {
        return "node " + name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Node that
                && Objects.equals(name, that.name)
                && Objects.equals(capacity, that.capacity)
                && Objects.equals(weight, that.weight)
                && Objects.equals(cost, that.cost)
                && Objects.equals(lead, that.lead);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, capacity, weight, cost, lead);
    }
}
