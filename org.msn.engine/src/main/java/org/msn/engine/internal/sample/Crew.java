package org.msn.engine.internal.sample;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.Watch;

/** A walker for each thread. Every task has random numbers of its own, so it does not matter which thread does it. */
final class Crew {
    private final Structure structure;
    private final Watch watch;
    private final SplittableRandom seeds;
    private final @Nullable Walker[] walkers;

    interface Task {
        void run(Walker walker, int index, SplittableRandom random);
    }

    Crew(Structure structure, long seed, Watch watch) {
        this.structure = structure;
        this.watch = watch;
        seeds = new SplittableRandom(seed);
        walkers = new Walker[watch.workers().count()];
    }

    void forEach(int tasks, Task task) {
        List<SplittableRandom> randoms =
                Stream.generate(seeds::split).limit(tasks).toList();
        watch.workers().forEach(tasks, (worker, index) -> {
            watch.check();
            task.run(walker(worker), index, randoms.get(index));
        });
    }

    private Walker walker(int worker) {
        Walker walker = walkers[worker];
        if (walker == null) {
            walker = new Walker(structure.newTest(watch.quiet()));
            walkers[worker] = walker;
        }
        return walker;
    }
}
