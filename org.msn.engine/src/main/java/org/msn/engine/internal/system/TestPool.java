package org.msn.engine.internal.system;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;

/**
 * The tests of one system, for all threads.
 *
 * <p>What a test finds, and whether it finds anything within its limit, depends on the states that it has seen before.
 * So the number of tests is fixed, and each task goes to a fixed one of them, whichever thread runs it.
 */
public final class TestPool {
    private static final int LANES = 4;

    private final MonotoneSystem system;
    private final ComputeBudget compute;
    private final List<Lane> lanes;

    /** One of many tasks. */
    public interface Task {
        void run(Lane lane, int index);
    }

    /** One test, with the work that it has done. */
    public final class Lane {
        private final ComputeBudget own = compute.quiet();
        private @Nullable FeasibilityTest test;
        private @Nullable StateTest stateTest;

        public ComputeBudget compute() {
            return own;
        }

        public FeasibilityTest test() {
            if (test == null) {
                test = system.newTest(own);
            }
            return test;
        }

        public StateTest stateTest() {
            if (stateTest == null) {
                stateTest = system.newStateTest(test(), own);
            }
            return stateTest;
        }

        /** Runs a test, which may end with an {@link UndecidedException} after so much work, unless it is quick. */
        public <T extends @Nullable Object> T within(long work, Supplier<T> run) {
            return system.hasQuickTests() ? run.get() : own.within(work, run);
        }
    }

    public TestPool(MonotoneSystem system, ComputeBudget compute) {
        this.system = system;
        this.compute = compute;
        lanes = Stream.generate(Lane::new).limit(LANES).toList();
    }

    public MonotoneSystem system() {
        return system;
    }

    /** The lane for work that is not shared out. */
    public Lane first() {
        return lanes.get(0);
    }

    /** Does so many tasks. If one leaves a state undecided, the other lanes finish before the caller hears of it. */
    public void forEach(int tasks, Task task) {
        boolean[] undecided = {false};
        compute.workers().forEach(Math.min(LANES, tasks), (worker, lane) -> {
            try {
                for (int index = lane; index < tasks; index += LANES) {
                    task.run(lanes.get(lane), index);
                }
            } catch (UndecidedException e) {
                undecided[0] = true;
            }
        });
        if (undecided[0]) {
            throw new UndecidedException();
        }
    }

    /** The work of all lanes so far. */
    public long work() {
        return lanes.stream().mapToLong(lane -> lane.own.work()).sum();
    }
}
