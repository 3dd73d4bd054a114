package org.msn.engine.internal.flow;

import java.util.List;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.graph.MaxFlow;

/** The greatest flow in a state of a {@link SingleFlowSystem}: the least that any of its parts lets through. */
public final class StateMaxFlow {
    private final int ports;
    private final List<SingleFlowSystem.Delivery> deliveries;
    private final List<SingleFlowSystem.Pipe> pipes;
    private final ComputeBudget compute;

    StateMaxFlow(
            int ports,
            List<SingleFlowSystem.Delivery> deliveries,
            List<SingleFlowSystem.Pipe> pipes,
            ComputeBudget compute) {
        this.ports = ports;
        this.deliveries = deliveries;
        this.pipes = pipes;
        this.compute = compute;
    }

    /**
     * Sends as much as a state allows, up to a limit, and returns how much that was.
     *
     * @param needs is raised until it takes that flow
     */
    public long send(char[] state, long limit, char[] needs) {
        MaxFlow flow = new MaxFlow(ports);
        for (SingleFlowSystem.Pipe pipe : pipes) {
            long capacity = pipe.capacityIn(state);
            flow.add(pipe.from(), pipe.to(), capacity, pipe.bothWays() ? capacity : 0);
        }
        compute.spend(40L * pipes.size());
        long sent = limit;
        for (SingleFlowSystem.Delivery delivery : deliveries) {
            sent = flow.send(
                    delivery.source(),
                    delivery.sink(),
                    sent,
                    () -> compute.spend(30L * pipes.size() / deliveries.size() + ports));
        }
        for (int index = 0; index < pipes.size(); index++) {
            SingleFlowSystem.Pipe pipe = pipes.get(index);
            pipe.makeRoom(pipe.capacityIn(state) - flow.room(index), needs);
        }
        return sent;
    }
}
