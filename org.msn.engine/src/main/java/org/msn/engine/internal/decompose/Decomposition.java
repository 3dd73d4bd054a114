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
import org.msn.engine.internal.Bounds;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.plan.Fitter;
import org.msn.engine.internal.plan.Layout;
import org.msn.engine.internal.plan.Variables;

/**
 * State-space decomposition (Doulliez and Jamoulle 1972; Jane and Laih 2008), for any question.
 *
 * <p>If no plan fits the best state of a box, the whole box fails. If one does, all the states that it fits succeed,
 * and the rest splits into disjoint boxes. The likeliest box is taken first, so the bounds close quickly at the start.
 * The number of boxes can be exponential in the number of components.
 */
public final class Decomposition {
    private static final int BYTES_PER_OPEN_BOX = 40;
    private static final int PROBES = 64;

    private final Layout layout;
    private final Variables variables;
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

    public Decomposition(Layout layout) {
        this.layout = layout;
        variables = new Variables(layout);
        likeliestFirst.add(new Open(this::whole, 1));
    }

    private Box whole() {
        char[] high = variables.top();
        Box whole = new Box(new char[high.length], high);
        for (int i = 0; i < layout.components().size(); i++) {
            while (variables.chance(i, whole.low[i], whole.low[i]) == 0) {
                whole.low[i]++;
            }
        }
        return whole;
    }

    /**
     * Decides boxes until none is left, which it tells, or until so many have been decided in all. It can be resumed.
     */
    public boolean decideUpTo(long mostBoxes, Watch watch) {
        Fitter fitter = variables.withHazards(Fitter.of(layout, watch));
        for (; !isOver() && boxes < mostBoxes; boxes++) {
            decideNext(newestFirst.isEmpty() ? likeliestFirst : newestFirst, fitter, watch);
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
    public double guessBoxes(Watch watch) {
        Fitter fitter = variables.withHazards(Fitter.of(layout, watch));
        SplittableRandom random = new SplittableRandom(1);
        List<Open> waiting = new ArrayList<>(likeliestFirst);
        waiting.addAll(newestFirst);
        double sum = 0;
        for (int probe = 0; probe < PROBES && !waiting.isEmpty(); probe++) {
            Box box = waiting.get(random.nextInt(waiting.size())).box().get();
            for (double peers = waiting.size(); peers > 0; ) {
                watch.check();
                sum += peers;
                char[] needs = peers < Long.MAX_VALUE ? fitter.fit(box.high, box.low) : null;
                int[] uncertain = needs == null ? new int[0] : box.uncertain(needs);
                peers *= uncertain.length;
                if (needs != null && peers > 0) {
                    box = box.remainder(needs, uncertain, random.nextInt(uncertain.length));
                }
            }
        }
        return boxes + sum / PROBES;
    }

    private void decideNext(Queue<Open> waiting, Fitter fitter, Watch watch) {
        watch.check();
        if (splitting) {
            throw watch.outOfMemory();
        }
        Box box = waiting.element().box().get();
        char[] needs = fitter.fit(box.high, box.low);
        // Only now is the box taken out, so that it still counts as open if the time runs out in the test.
        double chance = waiting.remove().chance();
        splitting = true;
        if (needs == null) {
            fails.add(chance);
        } else {
            split(box, chance, needs, watch);
        }
        open.add(-chance);
        splitting = false;
        watch.progress(1 - Math.pow(Math.max(0, open.getAsDouble()), 0.1));
    }

    private void split(Box box, double chanceOfBox, char[] needs, Watch watch) {
        double chance = chanceOfBox;

        int[] uncertain = box.uncertain(needs);
        boolean roomy = watch.hasRoomFor(likeliestFirst.size() * (2L * BYTES_PER_OPEN_BOX + 4L * needs.length));
        for (int index = 0; index < uncertain.length; index++) {
            int variable = uncertain[index];
            int sibling = index;
            double whole = variables.chance(variable, box.low[variable], box.high[variable]);
            double tooLow = chance * (variables.chance(variable, box.low[variable], needs[variable] - 1) / whole);
            if (tooLow > 0) {
                Open rest = new Open(() -> box.remainder(needs, uncertain, sibling), tooLow);
                open.add(tooLow);
                if (roomy && newestFirst.isEmpty()) {
                    likeliestFirst.add(rest);
                } else {
                    newestFirst.push(rest);
                }
            }
            chance *= variables.chance(variable, needs[variable], box.high[variable]) / whole;
        }
        works.add(chance);
    }
}
