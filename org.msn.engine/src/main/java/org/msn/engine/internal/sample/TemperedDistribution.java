package org.msn.engine.internal.sample;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.msn.engine.internal.system.LevelChances;

/**
 * The variables' distributions with each cumulative probability raised to a power. At a power of 1 they are the real
 * ones, and the nearer it is to 0, the likelier the low levels are.
 */
final class TemperedDistribution {
    final double power;
    private final double[][] atMost;

    TemperedDistribution(List<LevelChances> chances, double power) {
        this.power = power;
        IdentityHashMap<LevelChances, double[]> shared = new IdentityHashMap<>();
        atMost = chances.stream()
                .map(levels -> shared.computeIfAbsent(levels, unused -> cumulative(levels, power)))
                .toArray(double[][]::new);
    }

    private static double[] cumulative(LevelChances chances, double power) {
        double[] sums =
                IntStream.rangeClosed(0, chances.top()).mapToDouble(chances::of).toArray();
        for (int level = 1; level < sums.length; level++) {
            sums[level] += sums[level - 1];
        }
        double total = sums[sums.length - 1];
        Arrays.setAll(sums, level -> StrictMath.pow(sums[level] / total, power));
        return sums;
    }

    int variables() {
        return atMost.length;
    }

    int top(int variable) {
        return atMost[variable].length - 1;
    }

    double chanceOfAtMost(int variable, int level) {
        return atMost[variable][level];
    }

    void draw(char[] state, SplittableRandom random) {
        for (int variable = 0; variable < state.length; variable++) {
            state[variable] = draw(variable, top(variable), random);
        }
    }

    /** Draws a level, given that it is no higher than a ceiling. */
    char draw(int variable, int ceiling, SplittableRandom random) {
        double[] sums = atMost[variable];
        double point = random.nextDouble() * sums[ceiling];
        if (ceiling == 0 || point >= sums[ceiling - 1]) {
            return (char) ceiling;
        }
        int low = 0;
        int high = ceiling - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (point < sums[middle]) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return (char) low;
    }
}
