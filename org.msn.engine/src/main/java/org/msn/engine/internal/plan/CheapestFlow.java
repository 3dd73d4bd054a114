package org.msn.engine.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.msn.engine.internal.Watch;

/**
 * A flow of least cost, by successive shortest paths. The first units on an edge may be free. The graph stays the same
 * from one call to the next, and only the bounds and prices change.
 */
final class CheapestFlow {
    private final int[] from;
    private final int[] to;
    private final int[][] around;

    /** For each edge: the most that it carries, how much of that is free, the price of the rest, and its flow. */
    final long[] most;

    final long[] free;
    final long[] price;
    final long[] flow;

    private final long[] distance;
    private final int[] arrivedBy;
    private final int[] queue;
    private final boolean[] queued;

    /** Creates a graph. Move 2e goes along edge e, and move 2e + 1 back against it. */
    CheapestFlow(int vertices, int[] from, int[] to) {
        this.from = from.clone();
        this.to = to.clone();
        Map<Integer, List<Integer>> moves =
                IntStream.range(0, 2 * from.length).boxed().collect(Collectors.groupingBy(this::start));
        around = IntStream.range(0, vertices)
                .mapToObj(vertex -> moves.getOrDefault(vertex, List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
        most = new long[from.length];
        free = new long[from.length];
        price = new long[from.length];
        flow = new long[from.length];
        distance = new long[vertices];
        arrivedBy = new int[vertices];
        queue = new int[vertices + 1];
        queued = new boolean[vertices];
    }

    /** Sends an amount afresh, and tells whether all of it got through. */
    boolean send(int source, int sink, long amount, Watch watch) {
        Arrays.fill(flow, 0);
        for (long left = amount; left > 0; ) {
            watch.tick();
            findShortestPaths(source);
            if (distance[sink] == Long.MAX_VALUE) {
                return false;
            }
            long units = left;
            for (int at = sink; at != source; at = start(arrivedBy[at])) {
                units = Math.min(units, roomAtThisPrice(arrivedBy[at]));
            }
            for (int at = sink; at != source; at = start(arrivedBy[at])) {
                flow[arrivedBy[at] / 2] += arrivedBy[at] % 2 == 0 ? units : -units;
            }
            left -= units;
        }
        return true;
    }

    private int start(int move) {
        return move % 2 == 0 ? from[move / 2] : to[move / 2];
    }

    private long roomAtThisPrice(int move) {
        int edge = move / 2;
        if (move % 2 == 0) {
            return (flow[edge] < free[edge] ? Math.min(free[edge], most[edge]) : most[edge]) - flow[edge];
        }
        return flow[edge] > free[edge] ? flow[edge] - free[edge] : flow[edge];
    }

    private long priceOf(int move) {
        int edge = move / 2;
        if (move % 2 == 0) {
            return flow[edge] < free[edge] ? 0 : price[edge];
        }
        return flow[edge] > free[edge] ? -price[edge] : 0;
    }

    /** Bellman and Ford's method with a queue, since a move back has a negative price. */
    private void findShortestPaths(int source) {
        Arrays.fill(distance, Long.MAX_VALUE);
        distance[source] = 0;
        queue[0] = source;
        int tail = 1;
        for (int head = 0; head != tail; head = head + 1 == queue.length ? 0 : head + 1) {
            int vertex = queue[head];
            queued[vertex] = false;
            for (int move : around[vertex]) {
                int next = start(move ^ 1);
                if (roomAtThisPrice(move) > 0 && distance[vertex] + priceOf(move) < distance[next]) {
                    distance[next] = distance[vertex] + priceOf(move);
                    arrivedBy[next] = move;
                    if (!queued[next]) {
                        queued[next] = true;
                        queue[tail] = next;
                        tail = tail + 1 == queue.length ? 0 : tail + 1;
                    }
                }
            }
        }
    }
}
