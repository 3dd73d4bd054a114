package org.msn.engine.internal.decompose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.Sum;
import org.msn.engine.internal.answer.Bounds;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.system.FeasibilityTest;
import org.msn.engine.internal.system.MonotoneSystem;

/**
 * State-space decomposition (Doulliez and Jamoulle 1972; Jane and Laih 2008), for any monotone system.
 *
 * <p>If no plan fits the best state of a box, the whole box fails. If one does, all the states that it fits succeed,
 * and the rest splits into disjoint boxes. The likeliest box is taken first, so the bounds close quickly at the start.
 * The number of boxes can be exponential in the number of components.
 */
public final class Decomposition {
    private static final int BYTES_PER_OPEN_BOX = 40;
    private static final int PROBES = 64;

    private final MonotoneSystem system;
    private final Sum works = Sum.create();
    private final Sum fails = Sum.create();
    private final PriorityQueue<Open> likeliestFirst =
            new PriorityQueue<>(Comparator.comparingDouble(open -> -open.chance));

    /** Once memory is short, each box is finished depth first, which needs next to none. */
    private final Deque<Open> newestFirst = new ArrayDeque<>();

    /** Kept as the boxes come and go, since adding up millions of them would hold up a computation that must end. */
    private final Sum open = Sum.of(1);

    private long boxes;

    /** Stays set if the heap runs out while a box is split. The bounds then still hold, but some boxes are lost. */
    private boolean splitting;

    /** A box that is still undecided. Siblings share their parent, and are made only when their turn comes. */
    private record Open(Supplier<Box> box, double chance) {}

    public Decomposition(MonotoneSystem system) {
        this.system = system;
        likeliestFirst.add(new Open(this::whole, 1));
    }

    private Box whole() {
        return new Box(system.extreme(false), system.top());
    }

    /**
     * Decides boxes until none is left, which it tells, or until so many have been decided in all. It can be resumed.
     */
    public boolean decideUpTo(long mostBoxes, ComputeBudget compute) {
        FeasibilityTest test = system.newTest(compute);
        for (; !isOver() && boxes < mostBoxes; boxes++) {
            decideNext(newestFirst.isEmpty() ? likeliestFirst : newestFirst, test, compute);
        }
        return isOver();
    }

    public boolean isOver() {
        return likeliestFirst.isEmpty() && newestFirst.isEmpty() && !splitting;
    }

    public long boxesDecided() {
        return boxes;
    }

    /** The running sum has twice the digits of a double. The allowance is for what it has lost beyond those. */
    public Bounds bounds() {
        return new Bounds(works.getAsDouble(), fails.getAsDouble(), Math.max(0, open.getAsDouble()) + 1e-29 * boxes);
    }

    /**
     * Guesses the number of all boxes, from random descents into some of the open ones (Knuth 1975). The guess is right
     * on average, and mostly too low.
     */
    public double guessBoxes(ComputeBudget compute) {
        FeasibilityTest test = system.newTest(compute);
        SplittableRandom random = new SplittableRandom(1);
        List<Open> waiting = new ArrayList<>(likeliestFirst);
        waiting.addAll(newestFirst);
        double sum = 0;
        for (int probe = 0; probe < PROBES && !waiting.isEmpty(); probe++) {
            Box box = waiting.get(random.nextInt(waiting.size())).box().get();
            for (double peers = waiting.size(); peers > 0; ) {
                compute.check();
                sum += peers;
                char[] needs = peers < Long.MAX_VALUE ? test.fit(box.high, box.low) : null;
                int[] uncertain = needs == null ? new int[0] : box.uncertain(needs);
                peers *= uncertain.length;
                if (needs != null && peers > 0) {
                    box = box.remainder(needs, uncertain, random.nextInt(uncertain.length));
                }
            }
        }
        return boxes + sum / PROBES;
    }

    private void decideNext(Queue<Open> waiting, FeasibilityTest test, ComputeBudget compute) {
        compute.check();
        if (splitting) {
            throw compute.outOfMemory();
        }
        Box box = waiting.element().box().get();
        char[] needs = test.fit(box.high, box.low);
        // Only now is the box taken out, so that it still counts as open if the time runs out in the test.
        double chance = waiting.remove().chance();
        splitting = true;
        if (needs == null) {
            fails.add(chance);
        } else {
            split(box, chance, needs, compute);
        }
        open.add(-chance);
        splitting = false;
        compute.progress(1 - Math.pow(Math.max(0, open.getAsDouble()), 0.1));
    }

    private void split(Box box, double chanceOfBox, char[] needs, ComputeBudget compute) {
        double chance = chanceOfBox;

        int[] uncertain = box.uncertain(needs);
        boolean roomy = compute.hasRoomFor(likeliestFirst.size() * (2L * BYTES_PER_OPEN_BOX + 4L * needs.length));
        for (int index = 0; index < uncertain.length; index++) {
            int variable = uncertain[index];
            int sibling = index;
            double whole = system.variables().get(variable).between(box.low[variable], box.high[variable]);
            double tooLow =
                    chance * (system.variables().get(variable).between(box.low[variable], needs[variable] - 1) / whole);
            if (tooLow > 0) {
                Open rest = new Open(() -> box.remainder(needs, uncertain, sibling), tooLow);
                open.add(tooLow);
                if (roomy && newestFirst.isEmpty()) {
                    likeliestFirst.add(rest);
                } else {
                    newestFirst.push(rest);
                }
            }
            chance *= system.variables().get(variable).between(needs[variable], box.high[variable]) / whole;
        }
        works.add(chance);
    }
}
