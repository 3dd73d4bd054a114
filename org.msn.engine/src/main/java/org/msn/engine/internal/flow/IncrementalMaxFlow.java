package org.msn.engine.internal.flow;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.graph.Groups;
import org.msn.engine.internal.system.FeasibilityTest;
import org.msn.engine.internal.system.LevelChances;
import org.msn.engine.internal.system.StateTest;

/**
 * Tests states of one flow by mending the flow of the state before. What a pipe can no longer carry becomes a surplus
 * at one end and a lack at the other, and a short search mostly finds a way round. If there is none, the ports that it
 * reached are one side of a cut, which proves the failure.
 *
 * <p>These are the augmenting paths of Edmonds and Karp (1972), each found in O(m).
 */
final class IncrementalMaxFlow implements StateTest, FeasibilityTest {
    private final SingleFlowSystem.Pipe[] pipes;
    private final int[] tops;
    private final int[][] pipesOf;
    private final ComputeBudget compute;

    /** Edge 2p runs along pipe p, and edge 2p + 1 against it. */
    private final int[] head;

    private final int[][] edgesOutOf;
    private final long[] room;
    private final long[] flow;
    private final long[] surplus;
    private final char[] current;
    private final int[] queue;
    private final int[] arrivedBy;
    private final long[] reachedIn;
    private final long[] inCutOf;
    private final BitSet mayHaveSurplus = new BitSet();
    private long search;
    private long latestCut;

    IncrementalMaxFlow(
            int ports,
            List<SingleFlowSystem.Delivery> deliveries,
            List<SingleFlowSystem.Pipe> pipeList,
            List<LevelChances> chances,
            ComputeBudget compute) {
        this.compute = compute;
        pipes = pipeList.toArray(SingleFlowSystem.Pipe[]::new);
        tops = chances.stream().mapToInt(LevelChances::top).toArray();
        head = pipeList.stream()
                .flatMapToInt(pipe -> IntStream.of(pipe.to(), pipe.from()))
                .toArray();
        edgesOutOf = Groups.of(ports, head.length, edge -> IntStream.of(head[edge ^ 1]));
        pipesOf = Groups.of(tops.length, pipes.length, this::variablesOf);
        room = new long[head.length];
        flow = new long[pipes.length];
        surplus = new long[ports];
        current = new char[tops.length];
        queue = new int[ports];
        arrivedBy = new int[ports];
        reachedIn = new long[ports];
        inCutOf = new long[tops.length];
        deliveries.forEach(delivery -> move(delivery.sink(), delivery.source(), delivery.amount()));
        IntStream.range(0, pipes.length).forEach(this::resize);
    }

    private IntStream variablesOf(int pipe) {
        return IntStream.concat(
                IntStream.of(pipes[pipe].variable()).filter(variable -> variable >= 0),
                pipes[pipe].hazards().stream().mapToInt(Integer::intValue));
    }

    @Override
    public boolean fails(char[] state) {
        compute.tick();
        for (int variable = nextChange(state, 0); variable >= 0; variable = nextChange(state, variable + 1)) {
            current[variable] = state[variable];
            for (int pipe : pipesOf[variable]) {
                resize(pipe);
            }
        }
        for (int port = mayHaveSurplus.nextSetBit(0); port >= 0; port = mayHaveSurplus.nextSetBit(port + 1)) {
            while (surplus[port] > 0) {
                if (!drain(port)) {
                    return true;
                }
            }
            mayHaveSurplus.clear(port);
        }
        return false;
    }

    @Override
    public int provenLevel(int variable) {
        return inCutOf[variable] == latestCut ? 0 : tops[variable];
    }

    @Override
    public char @Nullable [] fit(char[] state, char[] assured) {
        if (fails(state)) {
            return null;
        }
        char[] needs = new char[state.length];
        for (int index = 0; index < pipes.length; index++) {
            pipes[index].makeRoom(flow[index], needs);
        }
        return needs;
    }

    @Override
    public boolean isToBlame(int variable) {
        return inCutOf[variable] == latestCut;
    }

    private int nextChange(char[] state, int from) {
        int variable = from;
        while (variable < state.length && state[variable] == current[variable]) {
            variable++;
        }
        return variable < state.length ? variable : -1;
    }

    private void resize(int index) {
        SingleFlowSystem.Pipe pipe = pipes[index];
        long forward = pipe.capacityIn(current);
        long backward = pipe.bothWays() ? forward : 0;
        long kept = Math.max(-backward, Math.min(flow[index], forward));
        if (kept != flow[index]) {
            move(pipe.to(), pipe.from(), flow[index] - kept);
            flow[index] = kept;
        }
        room[2 * index] = forward - kept;
        room[2 * index + 1] = backward + kept;
    }

    private void move(int from, int to, long units) {
        surplus[from] -= units;
        surplus[to] += units;
        mayHaveSurplus.set(units > 0 ? to : from);
    }

    /** Sends some of a port's surplus to the nearest port with a lack, and tells whether there was one. */
    private boolean drain(int start) {
        compute.tick();
        reachedIn[start] = ++search;
        queue[0] = start;
        int size = 1;
        for (int i = 0; i < size; i++) {
            for (int edge : edgesOutOf[queue[i]]) {
                int next = head[edge];
                if (room[edge] > 0 && reachedIn[next] != search) {
                    reachedIn[next] = search;
                    arrivedBy[next] = edge;
                    if (surplus[next] < 0) {
                        send(start, next);
                        return true;
                    }
                    queue[size++] = next;
                }
            }
        }
        noteCut(size);
        return false;
    }

    private void send(int start, int end) {
        long units = Math.min(surplus[start], -surplus[end]);
        for (int at = end; at != start; at = head[arrivedBy[at] ^ 1]) {
            units = Math.min(units, room[arrivedBy[at]]);
        }
        for (int at = end; at != start; at = head[arrivedBy[at] ^ 1]) {
            int edge = arrivedBy[at];
            room[edge] -= units;
            room[edge ^ 1] += units;
            flow[edge / 2] += edge % 2 == 0 ? units : -units;
        }
        surplus[start] -= units;
        surplus[end] += units;
    }

    private void noteCut(int reached) {
        latestCut = search;
        for (int i = 0; i < reached; i++) {
            for (int edge : edgesOutOf[queue[i]]) {
                if (reachedIn[head[edge]] != search) {
                    SingleFlowSystem.Pipe pipe = pipes[edge / 2];
                    if (pipe.variable() >= 0) {
                        inCutOf[pipe.variable()] = search;
                    }
                    for (int k = 0; k < pipe.hazards().size(); k++) {
                        inCutOf[pipe.hazards().get(k)] = search;
                    }
                }
            }
        }
    }
}
