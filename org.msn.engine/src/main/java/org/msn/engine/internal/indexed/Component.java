package org.msn.engine.internal.indexed;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.msn.engine.Distribution;
import org.msn.engine.Element;
import org.msn.engine.Rational;
import org.msn.engine.internal.system.LevelChances;

/** The levels of one component, and their probabilities. */
public final class Component {
    /** Its number among the elements, and the scaled capacity of each level. */
    public final int number;

    public final long[] limits;

    /** For a full-duplex arc, the number of the element that is its other direction; otherwise its own again. */
    public final int reverse;

    private final Element element;
    private final long[] capacities;

    private final LevelChances chances;

    Component(Element element, int number, int reverse, Scale scale) {
        this.reverse = reverse;
        this.element = element;
        this.number = number;
        Distribution distribution = element.capacity().orElse(Distribution.fixed(Distribution.MAX_CAPACITY));
        int unlisted = unlistedLevels(distribution);
        int levels = distribution.size() + unlisted;
        capacities = new long[levels];
        limits = new long[levels];
        double[] probabilities = new double[levels];
        for (int level = unlisted; level < levels; level++) {
            capacities[level] = distribution.capacity(level - unlisted);
            limits[level] = element.capacity().isPresent() ? scale.of(Rational.of(capacities[level])) : Scale.UNLIMITED;
            probabilities[level] = distribution.probability(level - unlisted);
        }
        chances = new LevelChances(probabilities);
    }

    /** The levels that come before those of a distribution: one for a capacity of 0, if that is not listed. */
    public static int unlistedLevels(Distribution distribution) {
        return distribution.capacity(0) == 0 ? 0 : 1;
    }

    public Element element() {
        return element;
    }

    /** The index of the greatest level. */
    public int top() {
        return capacities.length - 1;
    }

    public long capacity(int level) {
        return capacities[level];
    }

    /** The same as a fraction. It is empty where it is unlimited. */
    public Optional<Rational> exactCapacity(int level) {
        return level > 0 && element.capacity().isEmpty()
                ? Optional.empty()
                : Optional.of(Rational.of(capacities[level]));
    }

    /** The probability of the levels from one to another, both included, hazards aside. */
    public double chance(int from, int to) {
        return chances.between(from, to);
    }

    public LevelChances chances() {
        return chances;
    }

    /** The least level that takes a scaled load, or one past the top. */
    public int levelFor(long load) {
        if (load == 0) {
            return 0;
        }
        int found = Arrays.binarySearch(limits, load);
        return found >= 0 ? found : -found - 1;
    }

    /** The least level that takes an exact load, or one past the top. */
    public int levelFor(Rational load) {
        if (element.capacity().isEmpty()) {
            return load.signum();
        }
        int found = Arrays.binarySearch(
                capacities,
                load.ceiling().min(BigInteger.valueOf(Long.MAX_VALUE)).longValueExact());
        return found >= 0 ? found : -found - 1;
    }
}
