package org.msn.engine.internal.decompose;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Method;
import org.msn.engine.SolverException;
import org.msn.engine.internal.Answer;
import org.msn.engine.internal.Chance;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.plan.Extremes;
import org.msn.engine.internal.plan.Fitter;
import org.msn.engine.internal.plan.Layout;

/**
 * State-space decomposition (Doulliez and Jamoulle 1972; Jane and Laih 2008), for any question.
 *
 * <p>If no plan fits the best state of a box, the whole box fails. If one does, all the states that it fits succeed,
 * and the rest splits into disjoint boxes. The likeliest box is taken first, so the bounds close quickly at the start.
 * The number of boxes can be exponential in the number of components.
 */
public final class Decomposition {
    private static final int BYTES_PER_OPEN_BOX = 40;

    private final Layout layout;
    private final Fitter fitter;
    private final Watch watch;
    private final int components;
    private final Sum works = Sum.create();
    private final Sum fails = Sum.create();
    private final PriorityQueue<Open> likeliestFirst =
            new PriorityQueue<>(Comparator.comparingDouble(open -> -open.chance));

    /** Once memory is short, each box is finished depth first, which needs next to none. */
    private final Deque<Open> newestFirst = new ArrayDeque<>();

    /** A box that is still undecided. Siblings share their parent, and are made only when their turn comes. */
    private record Open(Supplier<Box> box, double chance) {}

    private Decomposition(Layout layout, Fitter fitter, Watch watch) {
        this.layout = layout;
        this.fitter = fitter;
        this.watch = watch;
        components = layout.components().size();
    }

    /** Returns the exact answer or, when the time runs out, certain bounds. */
    public static Answer answer(Layout layout, Watch watch) {
        Fitter fitter = Fitter.of(layout, watch);
        return Extremes.certainty(layout, fitter, Method.DECOMPOSE)
                .orElseGet(() -> new Decomposition(layout, fitter, watch).run());
    }

    private Answer run() {
        char[] high = Arrays.copyOf(layout.top(), components + layout.threats().size());
        Arrays.fill(high, components, high.length, (char) 1);
        Box whole = new Box(new char[high.length], high);
        for (int i = 0; i < components; i++) {
            while (chance(i, whole.low[i], whole.low[i]) == 0) {
                whole.low[i]++;
            }
        }
        likeliestFirst.add(new Open(() -> whole, 1));
        try {
            while (!likeliestFirst.isEmpty() || !newestFirst.isEmpty()) {
                decideNext(newestFirst.isEmpty() ? likeliestFirst : newestFirst);
            }
            return Answer.exact(Method.DECOMPOSE, decided());
        } catch (SolverException e) {
            if (e.reason() != SolverException.Reason.TIMEOUT) {
                throw e;
            }
            double open = Stream.concat(likeliestFirst.stream(), newestFirst.stream())
                    .mapToDouble(Open::chance)
                    .sum();
            return Answer.bounds(
                    Method.DECOMPOSE,
                    decided(),
                    open,
                    Answer.roundingError(layout.question().network()));
        }
    }

    private Chance decided() {
        return new Chance(works.getAsDouble(), fails.getAsDouble());
    }

    private void decideNext(Queue<Open> waiting) {
        watch.check();
        Box box = waiting.element().box().get();
        char[] needs = fit(box);
        // Only now is the box taken out, so that it still counts as open if the time runs out in the test.
        double chance = waiting.remove().chance();
        if (needs == null) {
            fails.add(chance);
            return;
        }
        int[] uncertain = box.uncertain(needs);
        boolean roomy = watch.hasRoomFor(likeliestFirst.size() * (2L * BYTES_PER_OPEN_BOX + 4L * needs.length));
        for (int index = 0; index < uncertain.length; index++) {
            int variable = uncertain[index];
            int sibling = index;
            double whole = chance(variable, box.low[variable], box.high[variable]);
            double tooLow = chance * (chance(variable, box.low[variable], needs[variable] - 1) / whole);
            if (tooLow > 0) {
                Open rest = new Open(() -> box.remainder(needs, uncertain, sibling), tooLow);
                if (roomy && newestFirst.isEmpty()) {
                    likeliestFirst.add(rest);
                } else {
                    newestFirst.push(rest);
                }
            }
            chance *= chance(variable, needs[variable], box.high[variable]) / whole;
        }
        works.add(chance);
        watch.progress(1 - Math.pow(Math.max(0, 1 - works.getAsDouble() - fails.getAsDouble()), 0.1));
    }

    /**
     * A hazard is a variable with level 0 for struck and 1 for spared. A plan needs 1 if it uses any of the victims.
     */
    private char @Nullable [] fit(Box box) {
        char[] needs = fitter.fit(afterHazards(box.high), afterHazards(box.low));
        if (needs == null) {
            return null;
        }
        char[] all = Arrays.copyOf(needs, box.high.length);
        for (int hazard = components; hazard < all.length; hazard++) {
            all[hazard] = (char)
                    (layout.threats().get(hazard - components).victims().stream()
                                    .anyMatch(victim -> needs[victim] > 0)
                            ? 1
                            : 0);
        }
        return all;
    }

    private char[] afterHazards(char[] corner) {
        char[] state = Arrays.copyOf(corner, components);
        for (int hazard = components; hazard < corner.length; hazard++) {
            if (corner[hazard] == 0) {
                layout.threats().get(hazard - components).victims().forEach(victim -> state[victim] = 0);
            }
        }
        return state;
    }

    private double chance(int variable, int from, int to) {
        if (variable < components) {
            return layout.components().get(variable).chance(from, to);
        }
        Chance spared = layout.threats().get(variable - components).spared();
        return (from == 0 ? spared.fails() : 0) + (to == 1 ? spared.works() : 0);
    }
}
