package org.msn.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.msn.engine.internal.Watch;

/**
 * Lists the ways to spread a demand over its minimal paths, by the fast enumeration of Lin and Chen (2016): each path's
 * flow ranges only over what the paths before it have left. It needs arcs that lose nothing.
 */
final class PathFlows implements Router {
    private final Approach approach;
    private final List<int[]> paths = new ArrayList<>();
    private final Watch watch;
    private long edgesHeld;

    PathFlows(Layout layout, Approach approach, Watch watch) {
        this.approach = approach;
        this.watch = watch;
        MinimalPaths.list(approach.topology, layout.demands().get(approach.demand), this::hold, watch);
    }

    private void hold(int[] path) {
        edgesHeld += path.length + 8;
        watch.checkMemory(edgesHeld * Integer.BYTES);
        paths.add(path);
    }

    @Override
    public boolean route(Plan plan, Next next) {
        return spread(plan, next, 0, approach.amount);
    }

    private boolean spread(Plan plan, Next next, int firstPath, long left) {
        if (left == 0) {
            return next.proceed();
        }
        for (int index = firstPath; index < paths.size(); index++) {
            int[] path = paths.get(index);
            for (long units = most(plan, path, left); units >= (index == paths.size() - 1 ? left : 1); units--) {
                watch.tick();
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
        watch.tick();
        int start = approach.topology.elementOfNode(approach.topology.from(path[0]));
        long most = Math.min(left, plan.room(approach.demand, start));
        long price = plan.price(approach.demand, start);
        for (int edge : path) {
            int node = approach.topology.elementOfNode(approach.topology.to(edge));
            most = Math.min(most, Math.min(plan.room(approach.demand, edge / 2), plan.room(approach.demand, node)));
            price += plan.price(approach.demand, edge / 2) + plan.price(approach.demand, node);
        }
        return Math.min(most, plan.affordable(price));
    }

    private void add(Plan plan, int[] path, long units) {
        plan.add(approach.demand, approach.topology.elementOfNode(approach.topology.from(path[0])), units, units);
        for (int edge : path) {
            plan.addOnEdge(approach.demand, edge, units, units);
            plan.add(approach.demand, approach.topology.elementOfNode(approach.topology.to(edge)), units, units);
        }
    }
}
