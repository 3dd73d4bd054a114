package org.msn.engine.internal.throughput;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;

/**
 * The exact curve of whole amounts from a question for each. Between two amounts that are equally likely it asks for
 * none. Where amounts are few and the network is wide, this beats one pass, as each question drops what is hopeless.
 */
final class AmountByAmount {
    private final LongFunction<Chance> questions;
    private final double roundingError;
    private final ComputeBudget compute;
    private final NavigableMap<Long, Chance> steps = new TreeMap<>();
    private long workForAQuestion;

    /** The questions must count their work on the given budget. */
    AmountByAmount(LongFunction<Chance> questions, double roundingError, ComputeBudget compute) {
        this.questions = questions;
        this.roundingError = roundingError;
        this.compute = compute;
    }

    /**
     * The chance of each amount after which it drops. It ends with an {@link UndecidedException} as soon as one
     * question takes so much work that all of them look to take too much.
     *
     * @param values how many amounts at least can be the greatest
     */
    NavigableMap<Long, Chance> find(long top, long values, double mostWork) {
        double expected =
                Math.min((double) top, values * (1 + StrictMath.log((double) top / values) / StrictMath.log(2)));
        // A few questions in the middle take most of the work.
        workForAQuestion = (long) (mostWork / Math.max(1, expected / 4));
        return compute.within((long) mostWork, () -> {
            steps.put(top, chanceOf(top));
            findSteps(0, Chance.CERTAIN, top, steps.lastEntry().getValue());
            return steps;
        });
    }

    private Chance chanceOf(long amount) {

        return compute.within(workForAQuestion, () -> questions.apply(amount));
    }

    /** Notes each amount from the low one to below the high one after which the probability drops. */
    private void findSteps(long low, Chance atLow, long high, Chance atHigh) {
        if (atLow.gainOver(atHigh, roundingError) == 0) {
            return;
        }
        if (high - low == 1) {
            steps.put(low, atLow);
            return;
        }
        long middle = (low + high) / 2;
        Chance atMiddle = chanceOf(middle);
        findSteps(middle, atMiddle, high, atHigh);
        findSteps(low, atLow, middle, atMiddle);
    }
}
