package org.msn.engine.internal.graph;

/** A binary heap of nodes by keys that the caller holds and lowers. It allocates nothing, for inner loops. */
public final class NodeHeap {
    private final double[] keys;
    private final int[] nodes;

    /** For each node, its place counted from 1, or 0 if it is not waiting. */
    private final int[] places;

    private int size;

    public NodeHeap(double[] keys) {
        this.keys = keys;
        nodes = new int[keys.length + 1];
        places = new int[keys.length];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Adds a node, or moves it up if it is waiting already. */
    public void lowered(int node) {
        int place = places[node] == 0 ? ++size : places[node];
        for (; place > 1 && keys[nodes[place / 2]] > keys[node]; place /= 2) {
            put(nodes[place / 2], place);
        }
        put(node, place);
    }

    public int removeLeast() {
        int least = nodes[1];
        int last = nodes[size--];
        int place = 1;
        while (2 * place <= size) {
            int child =
                    2 * place < size && keys[nodes[2 * place + 1]] < keys[nodes[2 * place]] ? 2 * place + 1 : 2 * place;
            if (keys[nodes[child]] >= keys[last]) {
                break;
            }
            put(nodes[child], place);
            place = child;
        }
        put(last, place);
        places[least] = 0;
        return least;
    }

    private void put(int node, int place) {
        nodes[place] = node;
        places[node] = place;
    }
}
