package org.msn.engine.internal.plan;

import java.math.BigInteger;
import java.util.Arrays;
import org.msn.engine.Distribution;
import org.msn.engine.Element;
import org.msn.engine.Rational;

/** The levels of one component, and their probabilities. */
public final class Component {
    /** Its number among the elements, and the scaled capacity of each level. */
    final int number;

    final long[] limits;

    private final Element element;
    private final long[] capacities;

    /**
     * A tree of sums with the levels as its leaves. Differences of running sums would cancel the digits of a small one.
     */
    private final double[] sums;

    Component(Element element, int number, Scale scale) {
        this.element = element;
        this.number = number;
        Distribution distribution = element.capacity().orElse(Distribution.fixed(Distribution.MAX_CAPACITY));
        int unlisted = distribution.capacity(0) == 0 ? 0 : 1;
        int levels = distribution.size() + unlisted;
        capacities = new long[levels];
        limits = new long[levels];
        sums = new double[2 * levels];
        for (int level = unlisted; level < levels; level++) {
            capacities[level] = distribution.capacity(level - unlisted);
            limits[level] = element.capacity().isPresent() ? scale.of(Rational.of(capacities[level])) : Scale.UNLIMITED;
            sums[levels + level] = distribution.probability(level - unlisted);
        }
        for (int i = levels - 1; i > 0; i--) {
            sums[i] = sums[2 * i] + sums[2 * i + 1];
        }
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

    /** The probability of the levels from one to another, both included, hazards aside. */
    public double chance(int from, int to) {
        double sum = 0;
        for (int low = from + capacities.length, high = to + capacities.length + 1; low < high; low /= 2, high /= 2) {
            sum += low % 2 == 1 ? sums[low++] : 0;
            sum += high % 2 == 1 ? sums[--high] : 0;
        }
        return sum;
    }

    int extremePossible(boolean best) {
        int level = best ? top() : 0;
        while (chance(level, level) == 0) {
            level += best ? -1 : 1;
        }
        return level;
    }

    /** The least level that takes a scaled load, or one past the top. */
    int levelFor(long load) {
        if (load == 0) {
            return 0;
        }
        int found = Arrays.binarySearch(limits, load);
        return found >= 0 ? found : -found - 1;
    }

    /** The least level that takes an exact load, or one past the top. */
    int levelFor(Rational load) {
        if (element.capacity().isEmpty()) {
            return load.signum();
        }
        int found = Arrays.binarySearch(
                capacities,
                load.ceiling().min(BigInteger.valueOf(Long.MAX_VALUE)).longValueExact());
        return found >= 0 ? found : -found - 1;
    }
}
