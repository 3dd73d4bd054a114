package org.msn.engine;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be bought for a network. It changes nothing unless a question {@linkplain Question#taking takes}
 * it, or a {@linkplain Question#goal search} chooses it.
 */
public final class Option {
    /** The most copies that an option may offer. */
    public static final int MAX_COPIES = 1000;

    private final String name;
    private final Rational price;
    private final Effect effect;
    private final @Nullable Distribution distribution;
    private final List<String> targets;
    private final int maxCopies;

    /** What an option does to its targets. */
    public enum Effect {
        /** Each copy gives each of them one more independent unit. An unlimited node stays unlimited. */
        ADDS,
        /** It replaces their own distributions. Added units come on top. */
        SETS,
        /** They are hazards, and never strike. */
        AVERTS
    }

    private Option(
            String name,
            Rational price,
            Effect effect,
            @Nullable Distribution distribution,
            List<String> targets,
            int maxCopies) {
        Arguments.require(!targets.isEmpty(), "An option must change something", name);
        Arguments.require(
                maxCopies >= 1 && maxCopies <= MAX_COPIES, "The copies must number from 1 to " + MAX_COPIES, maxCopies);
        this.name = Objects.requireNonNull(name);
        this.price = Arguments.notNegative("A price", price);
        this.effect = effect;
        this.distribution = distribution;
        this.targets = targets.stream().distinct().toList();
        this.maxCopies = maxCopies;
    }

    /**
     * Returns an option of which each copy, at this price, adds an independent unit to each of some nodes and arcs.
     *
     * @throws IllegalArgumentException if the price is negative, there is no component, or the copies are not from 1 to
     *     {@link #MAX_COPIES}
     */
    public static Option adds(String name, Rational price, Distribution unit, List<String> components, int maxCopies) {
        return new Option(name, price, Effect.ADDS, Objects.requireNonNull(unit), components, maxCopies);
    }

    /**
     * Returns an option that replaces the capacity of some nodes and arcs, for better or worse. Two options that set
     * one component exclude each other.
     *
     * @throws IllegalArgumentException if the price is negative, or there is no component
     */
    public static Option sets(String name, Rational price, List<String> components, Distribution capacity) {
        return new Option(name, price, Effect.SETS, Objects.requireNonNull(capacity), components, 1);
    }

    /**
     * Returns an option with which some hazards never strike.
     *
     * @throws IllegalArgumentException if the price is negative, or there is no hazard
     */
    public static Option averts(String name, Rational price, List<String> hazards) {
        return new Option(name, price, Effect.AVERTS, null, hazards, 1);
    }

    /** Returns the name, which nothing else in the network has. */
    public String name() {
        return name;
    }

    /** Returns the price of one copy. */
    public Rational price() {
        return price;
    }

    /** Returns what the option does. */
    public Effect effect() {
        return effect;
    }

    /** Returns the unit that is added, or the capacity that is set. An option that averts has none. */
    public Optional<Distribution> distribution() {
        return Optional.ofNullable(distribution);
    }

    /** Returns the names of the nodes and arcs that it changes, or of the hazards that it averts. */
    public List<String> targets() {
        return targets;
    }

    /** Returns how many copies can be bought. */
    public int maxCopies() {
        return maxCopies;
    }

    /** Tells whether this and another option set the same component, so that they cannot both be bought. */
    public boolean excludes(Option other) {
        return effect == Effect.SETS
                && other.effect == Effect.SETS
                && !name.equals(other.name)
                && targets.stream().anyMatch(other.targets::contains);
    }

    @Override
    public String toString() {
        return "option " + name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Option that
                && name.equals(that.name)
                && price.equals(that.price)
                && effect == that.effect
                && Objects.equals(distribution, that.distribution)
                && targets.equals(that.targets)
                && maxCopies == that.maxCopies;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, price, distribution, targets, maxCopies);
    }
}
