package org.msn.engine.internal.vectors;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.diagram.Diagram;

/**
 * The states that lie above any of some vectors, as a decision diagram with shared nodes. Unlike inclusion-exclusion,
 * it subtracts nothing and is not exponential in the number of vectors.
 *
 * <p>Each variable has a layer. Its outcomes are the ranges between the levels that some vector needs.
 *
 * <p>The union is that of Bryant (1986), and costs at most the product of the sizes of its two diagrams.
 */
final class UnionDiagram {
    private static final int BYTES_PER_ENTRY = 96;

    private final int[] order;
    private final int[][] thresholds;
    private final List<List<int[]>> nodes = new ArrayList<>();
    private final List<Map<IntBuffer, Integer>> numbers = new ArrayList<>();
    private final List<Map<Pair, Integer>> unions = new ArrayList<>();
    private final ComputeBudget compute;
    private final int root;
    private long bytes;

    private record Pair(int first, int second) {
        @Override
        public int hashCode() {
            return first * 0x9E3779B1 + second;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Pair that && first == that.first && second == that.second;
        }
    }

    /** Builds the diagram with its layers in the given order of the components. */
    UnionDiagram(List<char[]> vectors, int[] order, ComputeBudget compute) {
        this.order = order.clone();
        this.compute = compute;
        thresholds = new int[order.length][];
        for (int layer = 0; layer < order.length; layer++) {
            BitSet needed = new BitSet();
            needed.set(0);
            for (char[] vector : vectors) {
                needed.set(vector[order[layer]]);
            }
            compute.check();
            thresholds[layer] = needed.stream().toArray();
            nodes.add(new ArrayList<>());
            numbers.add(new HashMap<>());
            unions.add(new HashMap<>());
        }
        root = above(vectors, 0);
        numbers.clear();
        unions.clear();
    }

    int root() {
        return root;
    }

    int layers() {
        return order.length;
    }

    int component(int layer) {
        return order[layer];
    }

    /** The least level of each outcome of a layer. */
    int[] thresholds(int layer) {
        return thresholds[layer];
    }

    /** A node of the next layer, or one of the terminals of {@link Diagram}. */
    int successor(int layer, int node, int outcome) {
        return nodes.get(layer).get(node)[outcome];
    }

    private int above(List<char[]> vectors, int layer) {
        if (vectors.isEmpty() || layer == order.length) {
            return vectors.isEmpty() ? Diagram.FAILS : Diagram.WORKS;
        }
        compute.spend(60L * vectors.size());
        Map<Integer, List<char[]>> byLevel =
                vectors.stream().collect(Collectors.groupingBy(vector -> (int) vector[order[layer]]));
        int[] successors = new int[thresholds[layer].length];
        int sofar = Diagram.FAILS;
        for (int outcome = 0; outcome < successors.length; outcome++) {
            sofar = union(
                    layer + 1, sofar, above(byLevel.getOrDefault(thresholds[layer][outcome], List.of()), layer + 1));
            successors[outcome] = sofar;
        }
        return node(layer, successors);
    }

    private int union(int layer, int first, int second) {
        if (first == second || first == Diagram.WORKS || second == Diagram.FAILS) {
            return first;
        }
        if (second == Diagram.WORKS || first == Diagram.FAILS) {
            return second;
        }
        Pair pair = new Pair(Math.min(first, second), Math.max(first, second));
        Integer known = unions.get(layer).get(pair);
        if (known == null) {
            int[] successors = new int[thresholds[layer].length];
            Arrays.setAll(
                    successors,
                    outcome -> union(layer + 1, successor(layer, first, outcome), successor(layer, second, outcome)));
            known = node(layer, successors);
            unions.get(layer).put(pair, known);
        }
        return known;
    }

    private int node(int layer, int[] successors) {
        compute.spend(1_000);
        bytes += BYTES_PER_ENTRY;
        if (successors[0] < 0 && successors[0] == successors[successors.length - 1]) {
            return successors[0];
        }
        return numbers.get(layer).computeIfAbsent(IntBuffer.wrap(successors), unused -> {
            bytes += BYTES_PER_ENTRY + (long) Integer.BYTES * successors.length;
            compute.checkMemory(bytes);
            nodes.get(layer).add(successors);
            return nodes.get(layer).size() - 1;
        });
    }
}
