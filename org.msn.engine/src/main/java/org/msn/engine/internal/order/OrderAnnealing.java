package org.msn.engine.internal.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.msn.engine.internal.compute.ComputeBudget;

/**
 * Improves an order by simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983). A move rearranges a short run of
 * links, and costs only its length.
 */
final class OrderAnnealing {
    private static final int LONGEST_RUN = 48;

    private final CostModel model;
    private final SplittableRandom random;
    private final int[] order;
    private final double[] sizes;

    /** For each link and each of its items, how many links of that item come earlier. */
    private final int[][] earlier;

    private final int[] taken;
    private final int[] run = new int[LONGEST_RUN];
    private double cost;

    OrderAnnealing(CostModel model, int[] start, SplittableRandom random) {
        this.model = model;
        this.random = random;
        order = start.clone();
        sizes = model.sizes(order);
        cost = Arrays.stream(sizes).sum();
        taken = new int[model.factors.length];
        earlier = new int[order.length][];
        for (int link : order) {
            earlier[link] =
                    Arrays.stream(model.items[link]).map(item -> taken[item]++).toArray();
        }
    }

    int[] improve(int moves, ComputeBudget watch) {
        for (int move = 0; move < moves; move++) {
            if (move % 4096 == 0) {
                watch.check();
                // Sums of very different sizes drift.
                cost = Arrays.stream(sizes).sum();
            }
            double heat = 1 - (double) move / moves;
            tryMove(heat * heat * cost / order.length);
        }
        return order;
    }

    private void tryMove(double temperature) {
        int length = 2 + random.nextInt(1 + random.nextInt(Math.min(order.length, LONGEST_RUN) - 1));
        int from = random.nextInt(order.length - length + 1);
        propose(from, length);
        double change = replay(from, length, false);
        if (change <= 0 || change < -temperature * StrictMath.log(random.nextDouble())) {
            cost += replay(from, length, true);
        }
    }

    private void propose(int from, int length) {
        if (random.nextInt(8) == 0) {
            for (int i = 0; i < length; i++) {
                run[i] = order[from + length - 1 - i];
            }
        } else {
            int block = 1 + random.nextInt(1 + random.nextInt(length - 1));
            int shift = random.nextBoolean() ? block : length - block;
            System.arraycopy(order, from + shift, run, 0, length - shift);
            System.arraycopy(order, from, run, length - shift, shift);
        }
    }

    /** Returns what the proposed run would add to the cost, and keeps the run if told to. */
    private double replay(int from, int length, boolean keep) {
        for (int i = from + length - 1; i >= from; i--) {
            int[] items = model.items[order[i]];
            for (int k = 0; k < items.length; k++) {
                taken[items[k]] = earlier[order[i]][k];
            }
        }
        double size = from == 0 ? 1 : sizes[from - 1];
        double change = 0;
        for (int i = 0; i < length; i++) {
            int[] items = model.items[run[i]];
            for (int k = 0; k < items.length; k++) {
                if (keep) {
                    earlier[run[i]][k] = taken[items[k]];
                }
                size *= model.factors[items[k]][taken[items[k]]++];
            }
            change += size - sizes[from + i];
            if (keep) {
                order[from + i] = run[i];
                sizes[from + i] = size;
            }
        }
        return change;
    }
}
