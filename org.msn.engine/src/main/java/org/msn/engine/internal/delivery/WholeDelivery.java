package org.msn.engine.internal.delivery;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Rational;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;

/**
 * The greatest total of whole units that one state delivers, where the demands are not one flow. It asks whether lower
 * demands fit: first those of the linear program, then each demand raised in turn, and then, if they are few, all that
 * could still do better.
 */
final class WholeDelivery {
    private static final double MOST_CHOICES = 200_000;
    private static final long WORK_FOR_A_TEST = 20_000_000;

    private final long[] wanted;
    private final Function<long[], char @Nullable []> test;
    private final ComputeBudget compute;
    private long[] best;
    private char[] needs;
    private long most;

    /** Cleared once a test has given up, so that what did not fit is not known to be impossible. */
    private boolean decided = true;

    /**
     * Creates it for demands that are known not to fit.
     *
     * @param test gives what a plan for some amounts needs, or null if there is none
     */
    WholeDelivery(long[] wanted, int variables, Function<long[], char @Nullable []> test, ComputeBudget compute) {
        this.wanted = wanted;
        this.test = test;
        this.compute = compute;
        best = new long[wanted.length];
        needs = new char[variables];
        most = sum(wanted) - 1;
    }

    /** Starts from the greatest delivery in continuous amounts, which whole units cannot pass. */
    void relaxTo(List<Rational> amounts) {
        most = Math.min(
                most,
                amounts.stream().reduce(Rational.ZERO, Rational::plus).floor().longValueExact());
        long[] rounded = amounts.stream()
                .mapToLong(amount -> amount.floor().longValueExact())
                .toArray();
        for (long less = 0; sum(rounded) > 0 && !fits(rounded); less++) {
            for (int demand = 0; demand < rounded.length; demand++) {
                // Demands that are met in full are seldom the ones in the way.
                boolean lowered = rounded[demand] < wanted[demand] || less >= 2;
                rounded[demand] = lowered ? Math.max(0, rounded[demand] - (1L << (less / 2))) : rounded[demand];
            }
        }
    }

    Shortage search() {
        for (int demand = 0; demand < wanted.length && sum(best) < most; demand++) {
            raise(best.clone(), demand, Math.min(wanted[demand], best[demand] + most - sum(best)));
        }
        if (sum(best) < most && wanted.length > 1) {
            long[] alone = new long[wanted.length];
            Arrays.setAll(
                    alone,
                    demand -> wanted.length > Long.SIZE
                            ? wanted[demand]
                            : raise(new long[wanted.length], demand, wanted[demand]));
            most = decided ? Math.min(most, sum(alone)) : most;
            if (Arrays.stream(alone, 0, alone.length - 1)
                            .mapToDouble(each -> each + 1.0)
                            .reduce(1, (a, b) -> a * b)
                    <= MOST_CHOICES) {
                choose(new long[wanted.length], 0, alone);
            } else {
                decided = false;
            }
        }
        long total = sum(wanted);
        return new Shortage(Rational.of(total - (decided ? sum(best) : most)), Rational.of(total - sum(best)), needs);
    }

    /** The amounts fit, and those from the given demand on are 0. */
    private void choose(long[] amounts, int demand, long[] alone) {
        long later = Arrays.stream(alone, demand + 1, alone.length).sum();
        long before = sum(amounts);
        long greatest = raise(amounts, demand, alone[demand]);
        for (long amount = greatest;
                later > 0 && amount >= 0 && Math.min(most, before + amount + later) > sum(best);
                amount--) {
            amounts[demand] = amount;
            choose(amounts, demand + 1, alone);
        }
        amounts[demand] = 0;
    }

    /** Raises one of some amounts that fit as far as it goes, by bisection, and returns it. */
    private long raise(long[] amounts, int demand, long limit) {
        long low = amounts[demand];
        long high = limit;
        for (boolean first = true; low < high; first = false) {
            amounts[demand] = first ? high : (low + high + 1) / 2;
            if (fits(amounts)) {
                low = amounts[demand];
            } else {
                high = amounts[demand] - 1;
            }
        }
        amounts[demand] = low;
        return low;
    }

    private boolean fits(long[] amounts) {
        try {
            char[] found = sum(amounts) > most ? null : compute.within(WORK_FOR_A_TEST, () -> test.apply(amounts));
            if (found != null && sum(amounts) > sum(best)) {
                best = amounts.clone();
                needs = found;
            }
            return found != null;
        } catch (UndecidedException e) {
            compute.tick();
            decided = false;
            return false;
        }
    }

    private static long sum(long[] amounts) {
        return Arrays.stream(amounts).sum();
    }
}
