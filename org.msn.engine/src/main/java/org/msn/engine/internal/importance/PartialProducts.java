package org.msn.engine.internal.importance;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.msn.engine.internal.system.LevelChances;

/**
 * The products of some factors with each left out in turn, in linear time. A factor may be 0, so none is divided by.
 */
final class PartialProducts {
    private final double[] before;
    private final double[] from;

    PartialProducts(int count, IntToDoubleFunction factor) {
        before = new double[count + 1];
        from = new double[count + 1];
        before[0] = 1;
        for (int i = 0; i < count; i++) {
            from[i] = factor.applyAsDouble(i);
            before[i + 1] = before[i] * from[i];
        }
        from[count] = 1;
        for (int i = count - 1; i >= 0; i--) {
            from[i] *= from[i + 1];
        }
    }

    /** For each variable, how many times likelier its level in a state is in one system than in another. */
    static PartialProducts ofLikelihoodRatios(HeldSystem real, HeldSystem drawn, char[] state) {
        return new PartialProducts(
                state.length,
                i -> real.variables().get(i).of(state[i])
                        / drawn.variables().get(i).of(state[i]));
    }

    /** No such product is greater than this. */
    static double greatestLikelihoodRatio(HeldSystem real, HeldSystem drawn) {
        double product = 1;
        for (int i = 0; i < real.components().size(); i++) {
            LevelChances own = real.variables().get(i);
            LevelChances other = drawn.variables().get(i);
            product *= IntStream.rangeClosed(0, own.top())
                    .filter(level -> own.of(level) > 0)
                    .mapToDouble(level -> own.of(level) / other.of(level))
                    .reduce(1, Math::max);
        }
        return product;
    }

    double all() {
        return from[0];
    }

    double without(int index) {
        return before[index] * from[index + 1];
    }
}
