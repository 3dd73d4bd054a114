package org.msn.engine.internal.average;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.msn.engine.Arc;
import org.msn.engine.Distribution;
import org.msn.engine.Element;
import org.msn.engine.Network;
import org.msn.engine.Node;
import org.msn.engine.Rational;
import org.msn.engine.internal.indexed.Component;
import org.msn.engine.internal.question.Components;

/** How the network of a scenario reads the states of its {@link Family}. */
final class Reading {
    /** Its own level of each variable is this one, plus the family's level unless it is constant here. */
    private final char[] base;

    private final BitSet constant = new BitSet();
    private final boolean same;

    /** All of the network but its capacities. */
    private final List<Element> shape;

    /** Its capacity at each of the family's levels, for one variable after the other. */
    private final long[] capacities;

    Reading(Network network, List<Variation> family, Map<List<Element>, List<Element>> shapes) {
        List<Element> components = Components.of(network);
        List<Variation> own = Variation.of(network);
        base = new char[own.size()];
        LongStream.Builder all = LongStream.builder();
        Distribution hazard = Distribution.binary(1, Rational.ONE);
        Distribution unlimited = Distribution.fixed(Distribution.MAX_CAPACITY);
        for (int variable = 0; variable < base.length; variable++) {
            Distribution capacity = variable < components.size()
                    ? components.get(variable).capacity().orElse(unlimited)
                    : hazard;
            OptionalInt only = own.get(variable).equals(family.get(variable))
                    ? OptionalInt.empty()
                    : own.get(variable).constant();
            constant.set(variable, only.isPresent());
            base[variable] = (char) (Component.unlistedLevels(capacity) + only.orElse(0));
            for (int level = 0; level < family.get(variable).levels(); level++) {
                all.add(capacity.capacity(only.orElse(level)));
            }
        }
        capacities = all.build().toArray();
        same = constant.isEmpty() && Arrays.equals(base, new char[base.length]);
        shape = shapes.computeIfAbsent(
                Components.elements(network)
                        .<Element>map(element -> element instanceof Arc arc
                                ? arc.withCapacity(unlimited)
                                : ((Node) element).withCapacity(unlimited))
                        .toList(),
                first -> first);
    }

    char[] own(char[] state) {
        if (same) {
            return state;
        }
        char[] own = base.clone();
        for (int variable = 0; variable < own.length; variable++) {
            own[variable] = (char) (own[variable] + (constant.get(variable) ? 0 : state[variable]));
        }
        return own;
    }

    /** Raises a state of the family until it gives what a plan needs. */
    void raise(char[] state, char[] needs) {
        for (int variable = 0; variable < state.length; variable++) {
            if (needs[variable] - base[variable] > state[variable] && !constant.get(variable)) {
                state[variable] = (char) (needs[variable] - base[variable]);
            }
        }
    }

    double totalCapacity() {
        return Arrays.stream(capacities)
                .filter(capacity -> capacity < Distribution.MAX_CAPACITY)
                .asDoubleStream()
                .sum();
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isNoBetterThan(Reading other) {
        if (this == other) {
            return true;
        }
        for (int i = 0; i < capacities.length; i++) {
            if (capacities[i] > other.capacities[i]) {
                return false;
            }
        }
        return shape == other.shape;
    }
}
