package org.msn.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.indexed.SourceDistances;

/**
 * Lists the ways to spread a demand over its minimal paths, by the fast enumeration of Lin and Chen (2016): each path's
 * flow ranges only over what the paths before it have left. It needs arcs that lose nothing.
 *
 * <p>The cost is that of all ways to split the amount over the paths.
 */
final class PathFlows implements FlowEnumerator {
    private final SourceDistances distances;
    private final List<int[]> paths = new ArrayList<>();
    private final ComputeBudget compute;
    private long edgesHeld;

    PathFlows(IndexedQuestion indexed, SourceDistances distances, ComputeBudget compute) {
        this.distances = distances;
        this.compute = compute;
        MinimalPaths.list(distances.topology, indexed.demands().get(distances.demand), this::hold, compute);
    }

    private void hold(int[] path) {
        edgesHeld += path.length + 8;
        compute.checkMemory(edgesHeld * Integer.BYTES);
        paths.add(path);
    }

    @Override
    public boolean route(Plan plan, Next next) {
        return spread(plan, next, 0, distances.amount);
    }

    private boolean spread(Plan plan, Next next, int firstPath, long left) {
        if (left == 0) {
            return next.proceed();
        }
        for (int index = firstPath; index < paths.size(); index++) {
            int[] path = paths.get(index);
            for (long units = most(plan, path, left); units >= (index == paths.size() - 1 ? left : 1); units--) {
                compute.tick();
                add(plan, path, units);
                boolean over = spread(plan, next, index + 1, left - units);
                add(plan, path, -units);
                if (over) {
                    return true;
                }
            }
        }
        return false;
    }

    private long most(Plan plan, int[] path, long left) {
        compute.tick();
        int start = distances.topology.elementOfNode(distances.topology.from(path[0]));
        long most = Math.min(left, plan.room(distances.demand, start));
        long price = plan.price(distances.demand, start);
        for (int edge : path) {
            int node = distances.topology.elementOfNode(distances.topology.to(edge));
            most = Math.min(most, Math.min(plan.room(distances.demand, edge / 2), plan.room(distances.demand, node)));
            price += plan.price(distances.demand, edge / 2) + plan.price(distances.demand, node);
        }
        return Math.min(most, plan.affordable(price));
    }

    private void add(Plan plan, int[] path, long units) {
        plan.add(distances.demand, distances.topology.elementOfNode(distances.topology.from(path[0])), units, units);
        for (int edge : path) {
            plan.addOnEdge(distances.demand, edge, units, units);
            plan.add(distances.demand, distances.topology.elementOfNode(distances.topology.to(edge)), units, units);
        }
    }
}
