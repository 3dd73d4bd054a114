package org.msn.engine.internal.sample;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.system.MonotoneSystem;

/** A walker for each thread. Every task has random numbers of its own, so it does not matter which thread does it. */
final class WalkerPool {
    private final MonotoneSystem system;
    private final ComputeBudget compute;
    private final SplittableRandom seeds;
    private final @Nullable Walker[] walkers;

    interface Task {
        void run(Walker walker, int index, SplittableRandom random);
    }

    WalkerPool(MonotoneSystem system, long seed, ComputeBudget compute) {
        this.system = system;
        this.compute = compute;
        seeds = new SplittableRandom(seed);
        walkers = new Walker[compute.workers().count()];
    }

    void forEach(int tasks, Task task) {
        List<SplittableRandom> randoms =
                Stream.generate(seeds::split).limit(tasks).toList();
        compute.workers().forEach(tasks, (worker, index) -> {
            compute.check();
            task.run(walker(worker), index, randoms.get(index));
        });
    }

    private Walker walker(int worker) {
        Walker walker = walkers[worker];
        if (walker == null) {
            walker = new Walker(system.newStateTest(compute.quiet()));
            walkers[worker] = walker;
        }
        return walker;
    }
}
