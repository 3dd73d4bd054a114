package org.msn.benchmarks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the papers' questions, and traffic matrices, in real units. The network is the Gabriel graph of seeded places,
 * which is much like a national backbone, with every place joined to its three nearest as well.
 */
final class Backbone {
    private static final int[] TRUCK_LOADS = {10, 25, 40};

    private final long seed;
    private final long unit;
    private final double[][] places;
    private final List<int[]> links = new ArrayList<>();

    /** The two places that lie farthest apart. */
    private int from;

    private int to;

    private Backbone(int nodes, long seed, long unit) {
        this.seed = seed;
        this.unit = unit;
        Random random = new Random(seed);
        places = new double[nodes][];
        Arrays.setAll(places, node -> new double[] {600 * random.nextDouble(), 800 * random.nextDouble()});
        for (int a = 0; a < nodes; a++) {
            for (int b = a + 1; b < nodes; b++) {
                if (isNear(a, b) || isNear(b, a) || hasNothingBetween(a, b)) {
                    links.add(new int[] {a, b});
                }
                if (kilometres(a, b) > kilometres(from, to)) {
                    from = a;
                    to = b;
                }
            }
        }
    }

    /**
     * Every kind of question on a small and a large network, with all capacities and demands so many times as great.
     */
    static Map<String, String> models(long seed, long unit) {
        Map<String, String> models = new LinkedHashMap<>();
        for (int nodes : new int[] {12, 50}) {
            Backbone network = new Backbone(nodes, seed, unit);
            String size = ", " + nodes + " nodes, " + network.links.size() + " links";
            models.put("Supply" + size, network.supply());
            models.put("Timed" + size, network.timed());
            models.put("Budget" + size, network.budget());
            models.put("Weighted" + size, network.weighted());
            models.put("Lossy" + size, network.lossy());
            models.put("Traffic" + size, network.traffic(false));
        }
        Backbone duplex = new Backbone(25, seed, unit);
        models.put("Continuous, 25 nodes, " + duplex.links.size() + " duplex links", duplex.traffic(true));
        return models;
    }

    static String supplyOf(int nodes) {
        return new Backbone(nodes, 1, 1).supply();
    }

    private long kilometres(int a, int b) {
        return (long) Math.ceil(Math.hypot(places[a][0] - places[b][0], places[a][1] - places[b][1]));
    }

    private long length(int link) {
        return kilometres(links.get(link)[0], links.get(link)[1]);
    }

    private boolean isNear(int a, int b) {
        return IntStream.range(0, places.length)
                        .filter(other -> kilometres(a, other) < kilometres(a, b))
                        .count()
                <= 3;
    }

    private boolean hasNothingBetween(int a, int b) {
        return IntStream.range(0, places.length)
                .noneMatch(other ->
                        Math.hypot((double) kilometres(a, other), (double) kilometres(other, b)) < kilometres(a, b));
    }

    private String freight(String clauses, IntFunction<String> attributes) {
        Random random = new Random(seed);
        return model(
                "--",
                link -> "capacity binomial(4, 0.95) * " + unit * TRUCK_LOADS[random.nextInt(TRUCK_LOADS.length)] + " "
                        + attributes.apply(link),
                clauses);
    }

    private String across(long amount, String commodity) {
        return "demand " + amount * unit + commodity + " from n" + from + " to n" + to + "\n  ";
    }

    private long shortestWay() {
        return route(from, to, tree(from, -1)).stream()
                .mapToLong(edge -> length(edge / 2))
                .sum();
    }

    private String spoilage(int link) {
        return String.format(Locale.ROOT, "deterioration loses %.2f%%", Math.max(0.01, length(link) / 200.0));
    }

    private String timed() {
        return freight(
                across(200, "") + "within " + (shortestWay() / 80 + 12),
                link -> String.format(Locale.ROOT, "lead %.2f ", length(link) / 80.0) + spoilage(link));
    }

    private String budget() {
        return freight(across(80, "") + "budget " + 100 * unit * shortestWay(), link -> "cost " + length(link));
    }

    private String weighted() {
        return freight(
                across(40, " of Light") + across(16, " of Heavy") + "budget " + 95 * unit * shortestWay(),
                link -> "weight { Light: 1, Heavy: 2.5 } cost { Light: " + length(link) + ", Heavy: " + 2 * length(link)
                        + " }");
    }

    private String lossy() {
        return freight(across(60, ""), this::spoilage);
    }

    /** Two plants feed all other places. */
    private String supply() {
        Random random = new Random(seed);
        long[][] amounts = new long[places.length][places.length];
        StringBuilder demands = new StringBuilder();
        for (int place = 0; place < places.length; place++) {
            if (place != from && place != to) {
                long amount = 20L + random.nextInt(200);
                amounts[kilometres(from, place) < kilometres(to, place) ? from : to][place] = amount;
                demands.append("demand " + amount * unit + " from n" + from + ", n" + to + " to n" + place + "\n  ");
            }
        }
        return cables(amounts, false, demands.toString());
    }

    /** Traffic by the gravity model, between up to about 600 pairs. */
    private String traffic(boolean continuous) {
        Random random = new Random(seed);
        double[] people = random.doubles(places.length)
                .map(size -> 1 + 9 * size * size * size)
                .toArray();
        long[][] amounts = new long[places.length][places.length];
        StringBuilder demands = new StringBuilder(continuous ? "continuous\n  " : "");
        for (int a = 0; a < places.length; a++) {
            for (int b = continuous ? 0 : a + 1; b < places.length; b++) {
                if (a != b && (places.length < 50 || random.nextBoolean())) {
                    double amount = people[a] * people[b];
                    amounts[a][b] = (long) Math.ceil(amount);
                    demands.append("demand "
                            + (continuous ? String.format(Locale.ROOT, "%.3f", amount * unit) : amounts[a][b] * unit)
                            + " from n" + a + " to n" + b + "\n  ");
                }
            }
        }
        return cables(amounts, continuous, demands.toString());
    }

    /** Each link is just large enough for the shortest paths after any single cut, so many states fit exactly. */
    private String cables(long[][] amounts, boolean duplex, String clauses) {
        long[] capacities = new long[links.size()];
        for (int cut = -1; cut < links.size(); cut++) {
            long[] loads = new long[2 * links.size()];
            for (int a = 0; a < places.length; a++) {
                int[] tree = tree(a, cut);
                for (int b = 0; b < places.length; b++) {
                    for (int edge : route(a, b, tree)) {
                        loads[duplex ? edge : edge & ~1] += amounts[a][b];
                    }
                }
            }
            Arrays.setAll(
                    capacities, link -> Math.max(capacities[link], Math.max(loads[2 * link], loads[2 * link + 1])));
        }
        return model(
                duplex ? "<->" : "--",
                link -> "capacity binary(" + Math.max(1, capacities[link]) * unit + ", "
                        + String.format(Locale.ROOT, "%.6f", 1 - 3e-6 * length(link)) + ")",
                clauses);
    }

    /**
     * For each place, the edge by which its shortest path arrives, or -1. Edge 2i runs along link i, and 2i + 1 back.
     */
    private int[] tree(int source, int cut) {
        long[] distance = new long[places.length];
        int[] arrivedBy = new int[places.length];
        Arrays.fill(distance, Long.MAX_VALUE / 2);
        Arrays.fill(arrivedBy, -1);
        distance[source] = 0;
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int edge = 0; edge < 2 * links.size(); edge++) {
                long further = distance[start(edge)] + length(edge / 2);
                if (edge / 2 != cut && further < distance[start(edge ^ 1)]) {
                    distance[start(edge ^ 1)] = further;
                    arrivedBy[start(edge ^ 1)] = edge;
                    changed = true;
                }
            }
        }
        return arrivedBy;
    }

    private int start(int edge) {
        return links.get(edge / 2)[edge % 2];
    }

    private List<Integer> route(int source, int sink, int[] tree) {
        List<Integer> edges = new ArrayList<>();
        for (int at = sink; at != source && tree[at] >= 0; at = start(tree[at])) {
            edges.add(tree[at]);
        }
        return edges;
    }

    private String model(String arrow, IntFunction<String> attributes, String clauses) {
        return "commodity Light, Heavy\nnetwork N {\n  node "
                + IntStream.range(0, places.length).mapToObj(node -> "n" + node).collect(Collectors.joining(", "))
                + IntStream.range(0, links.size())
                        .mapToObj(link -> "\n  arc e" + link + ": n" + start(2 * link) + " " + arrow + " n"
                                + start(2 * link + 1) + " " + attributes.apply(link))
                        .collect(Collectors.joining())
                + "\n}\nanalysis Main on N {\n  " + clauses + "\n}\n";
    }
}
