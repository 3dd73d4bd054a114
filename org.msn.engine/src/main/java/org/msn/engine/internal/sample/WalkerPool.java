package org.msn.engine.internal.sample;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.system.StateTest;
import org.msn.engine.internal.system.TestPool;

/** Shares out the tasks of a sampler. Every task has random numbers of its own, so no thread changes what it gives. */
final class WalkerPool {
    /** The weights need a verdict on every state, so this is only there to end a run that one state would hold up. */
    private static final long MOST_WORK_FOR_A_STATE = 1_000_000_000;

    private final TestPool tests;
    private final ComputeBudget compute;
    private final SplittableRandom seeds;
    private final @Nullable Walker[] walkers;

    interface Task {
        void run(Walker walker, int index, SplittableRandom random);
    }

    WalkerPool(TestPool tests, long seed, ComputeBudget compute) {
        this.tests = tests;
        this.compute = compute;
        seeds = new SplittableRandom(seed);
        walkers = new Walker[compute.workers().count()];
    }

    void forEach(int tasks, Task task) {
        List<SplittableRandom> randoms =
                Stream.generate(seeds::split).limit(tasks).toList();
        if (tests.system().hasQuickTests()) {
            // These decide every state, so each thread can have its own, and take whatever task is next.
            compute.workers().forEach(tasks, (worker, index) -> {
                compute.check();
                task.run(walker(worker), index, randoms.get(index));
            });
        } else {
            tests.forEach(tasks, (lane, index) -> {
                compute.check();
                task.run(new Walker(limited(lane)), index, randoms.get(index));
            });
        }
    }

    private Walker walker(int worker) {
        Walker walker = walkers[worker];
        if (walker == null) {
            ComputeBudget own = compute.quiet();
            walker = new Walker(tests.system().newStateTest(tests.system().newTest(own), own));
            walkers[worker] = walker;
        }
        return walker;
    }

    private static StateTest limited(TestPool.Lane lane) {
        StateTest test = lane.stateTest();
        return new StateTest() {
            @Override
            public boolean fails(char[] state) {
                return lane.within(MOST_WORK_FOR_A_STATE, () -> test.fails(state));
            }

            @Override
            public int provenLevel(int variable) {
                return test.provenLevel(variable);
            }
        };
    }
}
