package org.msn.engine.internal.throughput;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.msn.engine.Rational;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.system.LevelChances;

/**
 * State-space decomposition by the greatest amount (Doulliez and Jamoulle 1972), for all amounts in one pass. All the
 * states of a box that a greatest plan of its best state fits deliver just that much. The rest splits into disjoint
 * boxes, which deliver no more, and the likeliest is taken next. Their number can be exponential in the variables.
 */
final class AmountDecomposition {
    private static final int MOST_BOXES_IN_A_ROUND = 256;

    private final AmountTests tests;
    private final List<LevelChances> variables;
    private final PriorityQueue<Box> open = new PriorityQueue<>(Comparator.comparingDouble(box -> -box.chance()));

    /** The decided states, by the least that they deliver and by the most. */
    private final Masses byLeast = new Masses();

    private final Masses byMost = new Masses();
    private final Rational floor;

    /** For each variable, how much has been lost by its falling short. Splitting on those first makes fewer boxes. */
    private final double[] blame;

    private boolean exact = true;
    private long decided;
    private long work;

    /** A box with the range of its best state, and the variables which that needs above the lower corner. */
    private static final class Split {
        private final char[] low;
        private final char[] high;
        private final AmountRange best;
        private final int[] uncertain;

        Split(char[] low, char[] high, AmountRange best, int[] uncertain) {
            this.low = low;
            this.high = high;
            this.best = best;
            this.uncertain = uncertain;
        }
    }

    /** The states of a split in which one of its uncertain variables is the first to fall short; at place -1, all. */
    record Box(Split split, int place, double chance) {
        char[] low() {
            char[] low = split.low.clone();
            for (int earlier = 0; earlier < place; earlier++) {
                low[split.uncertain[earlier]] = split.best.needs[split.uncertain[earlier]];
            }
            return low;
        }

        char[] high() {
            char[] high = split.high.clone();
            if (place >= 0) {
                int variable = split.uncertain[place];
                high[variable] = (char) (split.best.needs[variable] - 1);
            }
            return high;
        }

        /** No state of it delivers more. */
        Rational limit() {
            return split.best.most;
        }
    }

    AmountDecomposition(AmountTests tests, Rational limit) {
        this.tests = tests;
        variables = tests.system().variables();
        blame = new double[variables.size()];
        char[] worst = tests.system().extreme(false);
        char[] best = tests.system().extreme(true);
        floor = tests.exactly(worst, limit).least;
        open.add(new Box(new Split(worst, best, new AmountRange(floor, limit, worst), new int[0]), -1, 1));
    }

    /** Decides boxes up to so much work in all. */
    void decide(double mostWork, ComputeBudget compute) {
        while (!open.isEmpty() && work < mostWork) {
            compute.check();
            compute.checkMemory(48L * open.size() + Math.min(decided, open.size()) * (150 + 8L * blame.length));
            List<Box> boxes = Stream.generate(open::remove)
                    .limit(Math.min(open.size(), Math.min(MOST_BOXES_IN_A_ROUND, 1 + decided / 8)))
                    .toList();
            long before = tests.work();
            List<AmountRange> ranges = List.of();
            try {
                ranges = tests.test(
                        boxes.size(),
                        (test, index) -> test.exactly(
                                boxes.get(index).high(), boxes.get(index).limit()));
            } finally {
                open.addAll(boxes.subList(ranges.size(), boxes.size()));
            }
            work += tests.work() - before;
            int[] order = IntStream.range(0, blame.length)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingDouble(i -> blame[i])
                            .thenComparingInt(i -> i)
                            .reversed())
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int index = 0; index < boxes.size(); index++) {
                split(boxes.get(index), ranges.get(index), order);
            }
        }
    }

    private void split(Box box, AmountRange range, int[] order) {
        char[] low = box.low();
        char[] high = box.high();
        boolean atFloor = range.least.compareTo(floor) <= 0;
        int[] uncertain = Arrays.stream(order)
                .filter(i -> !atFloor && range.needs[i] > low[i])
                .toArray();
        Split split = new Split(low, high, range, uncertain);
        double chance = box.chance();
        for (int place = 0; place < uncertain.length; place++) {
            int i = uncertain[place];
            double each = chance / variables.get(i).between(low[i], high[i]);
            double fallsShort = each * variables.get(i).between(low[i], range.needs[i] - 1);
            if (fallsShort > 0) {
                open.add(new Box(split, place, fallsShort));
            }
            chance = each * variables.get(i).between(range.needs[i], high[i]);
        }
        byLeast.add(atFloor ? floor : range.least, chance);
        byMost.add(range.most, chance);
        if (box.place() >= 0 && range.most.compareTo(box.limit()) < 0) {
            blame[box.split().uncertain[box.place()]] += box.chance();
        }
        exact &= range.isExact();
        decided++;
        work += 2_000 + 20L * order.length + 200L * uncertain.length;
    }

    long work() {
        return work;
    }

    /** A guess at the work in all. The more boxes are open for each that is decided, the more each of them hides. */
    double forecast() {
        double waiting = (double) open.size() / Math.max(1, decided);
        return exact ? work * (1 + waiting * StrictMath.pow(1 + waiting, 4)) : Double.POSITIVE_INFINITY;
    }

    boolean isOver() {
        return open.isEmpty();
    }

    Optional<ExactCurve> exactCurve() {
        return open.isEmpty() && exact ? Optional.of(ExactCurve.ofMasses(byLeast.byAmount())) : Optional.empty();
    }

    /** What even the worst state delivers. */
    Rational floor() {
        return floor;
    }

    Masses byLeast() {
        return byLeast;
    }

    Masses byMost() {
        return byMost;
    }

    List<Box> openBoxes() {
        return List.copyOf(open);
    }
}
