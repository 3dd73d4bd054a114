package org.msn.engine.internal.decompose;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.plan.Extremes;
import org.msn.engine.internal.plan.Fitter;
import org.msn.engine.internal.plan.Layout;

/**
 * Finds boundary points by decomposition, in a network without hazards. Every d-MC is the upper corner of a box that
 * fails, and every d-MP the lower corner of one that succeeds. Each corner is tested on its own, so a list that is cut
 * short is still right.
 */
public final class Boundary {
    private final Fitter fitter;
    private final Watch watch;
    private final char[] top;

    public Boundary(Layout layout, Watch watch) {
        this.watch = watch;
        fitter = Fitter.of(layout, watch);
        top = layout.top();
    }

    public void listMinimalSuccesses(Consumer<char[]> receiver) {
        visit(
                corner -> {
                    if (Extremes.isMinimal(corner, fitter)) {
                        receiver.accept(corner);
                    }
                },
                corner -> {});
    }

    public void listMaximalFailures(Consumer<char[]> receiver) {
        visit(corner -> {}, corner -> {
            if (Extremes.isMaximal(corner, top, fitter)) {
                receiver.accept(corner);
            }
        });
    }

    private void visit(Consumer<char[]> success, Consumer<char[]> failure) {
        Deque<Supplier<Box>> waiting = new ArrayDeque<>(List.of(() -> new Box(new char[top.length], top)));
        while (!waiting.isEmpty()) {
            watch.check();
            Box box = waiting.pop().get();
            char[] needs = fitter.fit(box.high, box.low);
            if (needs == null) {
                failure.accept(box.high);
                continue;
            }
            int[] uncertain = box.uncertain(needs);
            IntStream.range(0, uncertain.length)
                    .forEach(index -> waiting.push(() -> box.remainder(needs, uncertain, index)));
            // A corner above the plan's needs is not minimal.
            if (IntStream.range(0, needs.length).allMatch(i -> needs[i] >= box.low[i])) {
                success.accept(needs);
            }
        }
    }
}
