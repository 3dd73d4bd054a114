package org.msn.engine.internal.sweep;

import java.util.Arrays;
import java.util.List;
import org.msn.engine.internal.compute.ComputeBudget;

/** What the steps after each one can still add to every cut, at least and at most, as packed tables. */
final class RemainingCutBounds {
    private final long[][] least;
    private final long[][] greatest;
    private final long bytes;

    RemainingCutBounds(List<Step> steps, long demand, ComputeBudget compute) {
        int planes = Cells.planes(demand);
        bytes = steps.stream()
                .mapToLong(step -> 2L * Long.BYTES * planes * Cells.words(step.widthAfter()))
                .sum();
        compute.checkMemory(bytes);
        least = new long[steps.size()][];
        greatest = new long[steps.size()][];
        long[] leastCuts = {0};
        long[] greatestCuts = {0};
        for (int i = steps.size() - 1; i >= 0; i--) {
            compute.check();
            Step step = steps.get(i);
            least[i] = Cells.pack(leastCuts, planes);
            greatest[i] = Cells.pack(greatestCuts, planes);
            // The outcomes of a step rise in both capacities.
            Step.Outcome worst = step.failsOn() == 0 ? step.outcomes().get(0) : new Step.Outcome(0, 0, 0, 0);
            leastCuts = before(step, worst, leastCuts, demand);
            greatestCuts = before(step, step.outcomes().get(step.outcomes().size() - 1), greatestCuts, demand);
        }
    }

    private static long[] before(Step step, Step.Outcome outcome, long[] after, long demand) {
        long[] cuts = new long[1 << step.widthBefore()];
        Arrays.fill(cuts, demand);
        for (int cell = 0; cell < 1 << step.widthDuring(); cell++) {
            long cut = after[step.cellAfter(cell)]
                    + (step.forward().crosses(cell) ? outcome.forward() : 0)
                    + (step.backward().crosses(cell) ? outcome.backward() : 0);
            int earlier = cell & (cuts.length - 1);
            cuts[earlier] = Math.min(cuts[earlier], cut);
        }
        return cuts;
    }

    long[] leastAfter(int step) {
        return least[step];
    }

    long[] greatestAfter(int step) {
        return greatest[step];
    }

    long bytes() {
        return bytes;
    }
}
