package org.msn.engine.internal.graph;

import java.util.Arrays;

/**
 * A maximum flow by blocking flows in level graphs (Dinitz 1970), in O(n²m) at worst. It uses no recursion, since a
 * path may have 100,000 arcs.
 */
public final class MaxFlow {
    private static final int NONE = -1;

    private final int[] firstEdge;
    private final int[] level;
    private final int[] current;
    private final int[] stack;

    // Edge e ^ 1 is the reverse of edge e.
    private int[] nextEdge = new int[16];
    private int[] head = new int[16];
    private long[] residual = new long[16];
    private int edges;

    public MaxFlow(int vertices) {
        firstEdge = new int[vertices];
        level = new int[vertices];
        current = new int[vertices];
        stack = new int[vertices];
        Arrays.fill(firstEdge, NONE);
    }

    /** Adds a directed edge. */
    public void add(int from, int to, long capacity) {
        add(from, to, capacity, 0);
    }

    /** Adds an edge with a capacity for each direction. */
    public void add(int from, int to, long capacity, long backward) {
        if (edges == head.length) {
            nextEdge = Arrays.copyOf(nextEdge, 2 * edges);
            head = Arrays.copyOf(head, 2 * edges);
            residual = Arrays.copyOf(residual, 2 * edges);
        }
        append(from, to, capacity);
        append(to, from, backward);
    }

    /** Gives an edge, by its number in the order of adding, new capacities and no flow. */
    public void reset(int edge, long capacity, long backward) {
        residual[2 * edge] = capacity;
        residual[2 * edge + 1] = backward;
    }

    /** Adds to the capacities of an edge, and keeps its flow. */
    public void widen(int edge, long more, long moreBackward) {
        residual[2 * edge] += more;
        residual[2 * edge + 1] += moreBackward;
    }

    private void append(int from, int to, long capacity) {
        nextEdge[edges] = firstEdge[from];
        head[edges] = to;
        residual[edges] = capacity;
        firstEdge[from] = edges++;
    }

    /** Sends as much as possible, up to a limit, and returns how much that was. The checkpoint may throw to end it. */
    public long send(int source, int sink, long limit, Runnable checkpoint) {
        long sent = 0;
        while (sent < limit && layOutLevels(source, sink)) {
            checkpoint.run();
            System.arraycopy(firstEdge, 0, current, 0, current.length);
            long more;
            do {
                more = augment(source, sink, limit - sent);
                sent += more;
            } while (more > 0 && sent < limit);
        }
        return sent;
    }

    /** What more could be sent along an edge, by its number in the order of adding. */
    public long room(int edge) {
        return residual[2 * edge];
    }

    /** After less than the limit was sent, tells whether a vertex is on the source's side of a minimum cut. */
    public boolean isReached(int vertex) {
        return level[vertex] != NONE;
    }

    private boolean layOutLevels(int source, int sink) {
        Arrays.fill(level, NONE);
        level[source] = 0;
        stack[0] = source;
        int size = 1;
        for (int i = 0; i < size && level[sink] == NONE; i++) {
            for (int e = firstEdge[stack[i]]; e != NONE; e = nextEdge[e]) {
                if (residual[e] > 0 && level[head[e]] == NONE) {
                    level[head[e]] = level[stack[i]] + 1;
                    stack[size++] = head[e];
                }
            }
        }
        return level[sink] != NONE;
    }

    private long augment(int source, int sink, long limit) {
        int depth = 0;
        int at = source;
        while (at != sink) {
            int e = current[at];
            if (e == NONE) {
                if (depth == 0) {
                    return 0;
                }
                level[at] = NONE;
                at = head[stack[--depth] ^ 1];
            } else if (residual[e] > 0 && level[head[e]] == level[at] + 1) {
                stack[depth++] = e;
                at = head[e];
            } else {
                current[at] = nextEdge[e];
            }
        }
        long amount = limit;
        for (int i = 0; i < depth; i++) {
            amount = Math.min(amount, residual[stack[i]]);
        }
        for (int i = 0; i < depth; i++) {
            residual[stack[i]] -= amount;
            residual[stack[i] ^ 1] += amount;
        }
        return amount;
    }
}
