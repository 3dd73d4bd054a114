package org.msn.engine.internal.decompose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.answer.Bounds;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;
import org.msn.engine.internal.system.FeasibilityTest;
import org.msn.engine.internal.system.LevelChances;
import org.msn.engine.internal.system.MonotoneSystem;
import org.msn.engine.internal.system.TestPool;

/**
 * State-space decomposition (Doulliez and Jamoulle 1972; Jane and Laih 2008), for any monotone system.
 *
 * <p>If no plan fits the best state of a box, the whole box fails. If one does, all the states that it fits succeed,
 * and the rest splits into disjoint boxes. The likeliest boxes are taken first, so the bounds close quickly at the
 * start. The number of boxes can be exponential in the number of variables.
 *
 * <p>A box whose test gives up stays open. It is tried again, with more work, once it is worth that much more than the
 * others.
 */
public final class Decomposition {
    private static final long WORK_FOR_A_FIRST_TRY = 20_000_000;
    private static final int MORE_WORK_EACH_TRY = 8;
    private static final int MOST_TRIES_THAT_COUNT = 10;
    private static final int MOST_BOXES_IN_A_ROUND = 1024;
    private static final int PROBES = 64;

    /** A level that a box falls below this seldom is nearly as good as assured. */
    private static final double NEARLY_ASSURED = 0.003;

    private final TestPool tests;
    private final List<LevelChances> variables;
    private final BoxVisitor working;
    private final BoxVisitor failing;
    private final Sum works = Sum.create();
    private final Sum fails = Sum.create();
    private final PriorityQueue<Siblings> likeliestFirst =
            new PriorityQueue<>(Comparator.comparingDouble(open -> -open.priority()));

    /** Once memory is short, each box is finished depth first, which needs next to none. */
    private final Deque<Siblings> newestFirst = new ArrayDeque<>();

    /** Kept as the boxes come and go, since adding up millions of them would hold up a computation that must end. */
    private final Sum open = Sum.of(1);

    /** For each variable, the probability of the failures that it had a part in. */
    private final double[] blame;

    /** Splitting first on the variables that cause failures leaves them assured in all the other boxes. */
    private int[] order;

    private long boxes;
    private long work;

    /** Stays set if the heap runs out in a round. The bounds then still hold, but some boxes are lost. */
    private boolean inRound;

    /** A box that is being tested, and then what came of that. */
    private final class Trial {
        private final Siblings family;
        private final int index;
        private final double chance;
        private boolean undecided;
        private @Nullable Siblings rest;
        private @Nullable BitSet blamed;

        /** The states that the test has decided. */
        private @Nullable Box settled;

        Trial(Siblings family) {
            this.family = family;
            index = family.likeliest();
            chance = family.chance(index);
        }

        void run(TestPool.Lane lane) {
            lane.compute().check();
            lane.compute().spend(40L * order.length);
            Box box = family.box(index);
            try {
                char[] needs = fit(lane, box, family.tries);
                settled = needs == null ? box : box.above(needs);
                if (needs != null) {
                    rest = new Siblings(variables, box, chance, needs, order);
                    return;
                }
            } catch (UndecidedException e) {
                undecided = true;
                return;
            }
            BitSet found = new BitSet();
            for (int i = 0; i < order.length; i++) {
                found.set(i, box.high[i] < variables.get(i).top() && lane.test().isToBlame(i));
            }
            blamed = found;
        }
    }

    public Decomposition(TestPool tests) {
        this(tests, BoxVisitor.NONE, BoxVisitor.NONE);
    }

    /** The visitors get each box as it is decided, in an order that no thread changes. */
    public Decomposition(TestPool tests, BoxVisitor working, BoxVisitor failing) {
        this.working = working;
        this.failing = failing;
        this.tests = tests;
        MonotoneSystem system = tests.system();
        variables = system.variables();
        blame = new double[variables.size()];
        order = byBlame();
        likeliestFirst.add(new Siblings(new Box(system.extreme(false), system.extreme(true)), 1, 0, 1));
    }

    /** In a tie the last variable comes first, so that a question's hazards are settled early. */
    private int[] byBlame() {
        return IntStream.range(0, blame.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> blame[i])
                        .thenComparingInt(i -> i)
                        .reversed())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private char @Nullable [] fit(TestPool.Lane lane, Box box, int tries) {
        char[] assured = box.low.clone();
        for (int i = 0; i < assured.length; i++) {
            if (box.high[i] - box.low[i] > 1) {
                LevelChances levels = variables.get(i);
                double negligible = NEARLY_ASSURED * levels.between(box.low[i], box.high[i]);
                int beyond = box.high[i];
                while (beyond - assured[i] > 1) {
                    int middle = (assured[i] + beyond) >>> 1;
                    if (levels.between(box.low[i], middle - 1) <= negligible) {
                        assured[i] = (char) middle;
                    } else {
                        beyond = middle;
                    }
                }
            }
        }
        FeasibilityTest test = lane.test();
        return lane.within(workForTry(tries), () -> test.fit(box.high, assured));
    }

    private static long workForTry(int tries) {
        return WORK_FOR_A_FIRST_TRY
                * ArithmeticUtils.pow((long) MORE_WORK_EACH_TRY, Math.min(tries, MOST_TRIES_THAT_COUNT));
    }

    /**
     * Decides boxes until none is left, which it tells, or until it has done so much work in all. It can be resumed.
     */
    public boolean decide(double mostWork, ComputeBudget compute) {
        return decide(() -> work >= mostWork, compute);
    }

    /** The same, until some condition holds between two rounds. */
    public boolean decide(BooleanSupplier enough, ComputeBudget compute) {
        while (!isOver() && !enough.getAsBoolean()) {
            round(compute);
            compute.progress(1 - Math.pow(Math.max(0, open.getAsDouble()), 0.1));
        }
        return isOver();
    }

    private void round(ComputeBudget compute) {
        compute.check();
        if (inRound) {
            throw compute.outOfMemory();
        }
        inRound = true;
        List<Trial> trials = new ArrayList<>();
        long size = Math.min(MOST_BOXES_IN_A_ROUND, 1 + boxes / 8);
        while (trials.size() < size && !(newestFirst.isEmpty() && likeliestFirst.isEmpty())) {
            boolean deep = !newestFirst.isEmpty();
            Siblings family = deep ? newestFirst.pop() : likeliestFirst.remove();
            trials.add(new Trial(family));
            family.removeLikeliest();
            keep(family, deep);
        }
        long before = tests.work();
        try {
            tests.forEach(trials.size(), (lane, index) -> trials.get(index).run(lane));
        } finally {
            work += tests.work() - before;
            boolean deep = !compute.hasRoomFor(likeliestFirst.size() * (200 + 18L * order.length));
            trials.forEach(trial -> record(trial, deep));
            order = byBlame();
            inRound = false;
        }
    }

    private void keep(Siblings family, boolean deep) {
        if (family.isEmpty()) {
            return;
        }
        if (deep) {
            newestFirst.push(family);
        } else {
            likeliestFirst.add(family);
        }
    }

    private void record(Trial trial, boolean deep) {
        if (trial.rest != null) {
            works.add(trial.rest.fitting);
            for (int index = 0; index < trial.rest.size(); index++) {
                open.add(trial.rest.chance(index));
            }
            keep(trial.rest, deep);
        } else if (trial.blamed != null) {
            fails.add(trial.chance);
            trial.blamed.stream().forEach(variable -> blame[variable] += trial.chance);
        } else {
            putBack(trial);
            return;
        }
        Box settled = Objects.requireNonNull(trial.settled);
        (trial.rest != null ? working : failing).visit(settled.low, settled.high);
        open.add(-trial.chance);
        boxes++;
    }

    /** A hard state that makes up most of its box is set apart, so that the rest of the box can go on without it. */
    private void putBack(Trial trial) {
        Box box = trial.family.box(trial.index);
        int tries = trial.family.tries + (trial.undecided ? 1 : 0);
        double discount = tries == 0 ? 1 : Math.min(1, workForABox() / workForTry(tries));
        Siblings others = new Siblings(variables, box, trial.chance, box.high, order);
        if (tries < 2 || others.fitting < trial.chance / 2) {
            keep(new Siblings(box, trial.chance, tries, discount), false);
            return;
        }
        keep(others, false);
        keep(new Siblings(new Box(box.high, box.high), others.fitting, tries, discount), false);
        IntStream.range(0, others.size()).forEach(index -> open.add(others.chance(index)));
        open.add(others.fitting).add(-trial.chance);
    }

    /**
     * Counts a box against the variables that are below their best in it, for a test that never says that one fails.
     */
    public void blame(char[] high, double chance) {
        for (int variable = 0; variable < high.length; variable++) {
            blame[variable] += high[variable] < variables.get(variable).top() ? chance : 0;
        }
    }

    public boolean isOver() {
        return likeliestFirst.isEmpty() && newestFirst.isEmpty() && !inRound;
    }

    /** The work of its tests so far. */
    public long work() {
        return work;
    }

    public double workForABox() {
        return (double) work / Math.max(1, boxes);
    }

    /** The running sum has twice the digits of a double. The allowance is for what it has lost beyond those. */
    public Bounds bounds() {
        return new Bounds(works.getAsDouble(), fails.getAsDouble(), Math.max(0, open.getAsDouble()) + 1e-29 * boxes);
    }

    private List<Siblings> openBoxes() {
        return Stream.concat(likeliestFirst.stream(), newestFirst.stream()).toList();
    }

    public void visitOpenBoxes(BoxVisitor visitor, ComputeBudget compute) {
        if (inRound) {
            throw compute.outOfMemory();
        }
        for (Siblings family : openBoxes()) {
            compute.tick();
            for (int index : leftOf(family)) {
                Box box = family.box(index);
                visitor.visit(box.low, box.high);
            }
        }
    }

    /** The states that are still open, to draw from. They are of use only until the next box is decided. */
    public OpenStates openStates(ComputeBudget compute) {
        if (inRound) {
            throw compute.outOfMemory();
        }
        return new OpenStates(variables, openBoxes());
    }

    /**
     * Tells whether all boxes look to be decided within so much work in all, from random descents into some of the open
     * ones (Knuth 1975). The guess is right on average, and mostly too low.
     */
    public boolean looksToEndWithin(double mostWork) {
        SplittableRandom random = new SplittableRandom(1);
        List<Siblings> waiting = openBoxes();
        double allowed = PROBES * (mostWork - work) / workForABox();
        try {
            for (int probe = 0; probe < PROBES && allowed >= 0 && !waiting.isEmpty(); probe++) {
                Siblings family = waiting.get(random.nextInt(waiting.size()));
                for (double peers = waiting.size(); family != null && allowed >= 0; ) {
                    int[] left = leftOf(family);
                    peers *= left.length;
                    allowed -= peers;
                    family =
                            left.length == 0 || allowed < 0 ? null : descend(family, left[random.nextInt(left.length)]);
                }
            }
        } catch (UndecidedException e) {
            return work + workForTry(2) < mostWork;
        }
        return allowed >= 0;
    }

    private static int[] leftOf(Siblings family) {
        return IntStream.range(0, family.size())
                .filter(index -> family.chance(index) > 0)
                .toArray();
    }

    private @Nullable Siblings descend(Siblings family, int index) {
        tests.first().compute().check();
        Box box = family.box(index);
        char[] needs = fit(tests.first(), box, 0);
        return needs == null ? null : new Siblings(variables, box, 1, needs, order);
    }
}
