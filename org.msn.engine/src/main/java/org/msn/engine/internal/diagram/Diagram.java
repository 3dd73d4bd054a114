package org.msn.engine.internal.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.answer.ConditionalReliability;
import org.msn.engine.internal.compute.ComputeBudget;

/**
 * A layered decision diagram. Each layer is one random draw, and each of its nodes has a successor for each outcome.
 * One pass down gives the reliability, and one back up the importance of every component.
 *
 * <p>Both take time linear in the number of transitions.
 */
public final class Diagram {
    public static final int FAILS = -1;
    public static final int WORKS = -2;

    private final List<Layer> layers = new ArrayList<>();
    private long bytes;

    /**
     * One draw. If it is a component's, its first outcome holds that at 0, and its last at its best, hazards or not.
     */
    public static final class Layer {
        private final @Nullable String component;
        private final double[] chances;
        private final int[] successors;

        /** Creates a layer in which outcome k of node n leads to {@code successors[n * chances.length + k]}. */
        public Layer(@Nullable String component, double[] chances, int[] successors) {
            this.component = component;
            this.chances = chances;
            this.successors = successors;
        }

        private int nodes() {
            return successors.length / chances.length;
        }
    }

    /** Adds the next layer. The first has one node, and the last leads only to success and failure. */
    public void add(Layer layer, ComputeBudget compute) {
        layers.add(layer);
        bytes += (long) Integer.BYTES * layer.successors.length + (long) Double.BYTES * layer.nodes();
        compute.checkMemory(2 * bytes);
    }

    public Chance reliability(ComputeBudget compute) {
        List<Chance> decided = new ArrayList<>();
        descend(decided, compute);
        return decided.get(layers.size());
    }

    /** How the network does with each component held. One that has no layer makes no difference, and is left out. */
    public Map<String, ConditionalReliability> held(ComputeBudget compute) {
        List<Chance> decided = new ArrayList<>();
        List<double[]> masses = descend(decided, compute);
        Map<String, ConditionalReliability> held = new HashMap<>();
        double[] works = {};
        double[] fails = {};
        for (int index = layers.size() - 1; index >= 0; index--) {
            compute.check();
            Layer layer = layers.get(index);
            if (layer.component != null) {
                held.put(
                        layer.component,
                        new ConditionalReliability(
                                given(
                                        layer,
                                        layer.chances.length - 1,
                                        masses.get(index),
                                        decided.get(index),
                                        works,
                                        fails),
                                given(layer, 0, masses.get(index), decided.get(index), works, fails)));
            }
            works = ascend(layer, works, WORKS);
            fails = ascend(layer, fails, FAILS);
        }
        return held;
    }

    /** Returns the probability of reaching each node, and adds what is decided before each layer and after the last. */
    private List<double[]> descend(List<Chance> decided, ComputeBudget compute) {
        List<double[]> masses = new ArrayList<>();
        masses.add(new double[] {1});
        Sum works = Sum.create();
        Sum fails = Sum.create();
        decided.add(new Chance(0, 0));
        for (int index = 0; index < layers.size(); index++) {
            compute.check();
            Layer layer = layers.get(index);
            double[] mass = masses.get(index);
            double[] next =
                    new double[index + 1 < layers.size() ? layers.get(index + 1).nodes() : 0];
            for (int edge = 0; edge < layer.successors.length; edge++) {
                double share = mass[edge / layer.chances.length] * layer.chances[edge % layer.chances.length];
                int successor = layer.successors[edge];
                if (successor >= 0) {
                    next[successor] += share;
                } else {
                    (successor == WORKS ? works : fails).add(share);
                }
            }
            masses.add(next);
            decided.add(new Chance(works.getAsDouble(), fails.getAsDouble()));
        }
        return masses;
    }

    /** For each node of a layer, the probability of ending at a terminal, from the same for the layer below. */
    private static double[] ascend(Layer layer, double[] below, int terminal) {
        double[] here = new double[layer.nodes()];
        int edge = 0;
        for (int node = 0; node < here.length; node++) {
            for (double chance : layer.chances) {
                here[node] += chance * value(layer.successors[edge++], below, terminal);
            }
        }
        return here;
    }

    private static Chance given(
            Layer layer, int outcome, double[] mass, Chance decided, double[] works, double[] fails) {
        Sum worked = Sum.of(decided.works());
        Sum failed = Sum.of(decided.fails());
        for (int node = 0; node < mass.length; node++) {
            int successor = layer.successors[node * layer.chances.length + outcome];
            worked.add(mass[node] * value(successor, works, WORKS));
            failed.add(mass[node] * value(successor, fails, FAILS));
        }
        return new Chance(worked.getAsDouble(), failed.getAsDouble());
    }

    private static double value(int successor, double[] below, int terminal) {
        return successor >= 0 ? below[successor] : successor == terminal ? 1 : 0;
    }
}
