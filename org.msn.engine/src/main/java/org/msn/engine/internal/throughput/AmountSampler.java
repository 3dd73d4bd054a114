package org.msn.engine.internal.throughput;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.msn.engine.internal.system.LevelChances;

/**
 * Samples the greatest amount of the states that a decomposition has left open (Fishman 1986). Each sample counts for
 * all amounts at once. One whose amount is known only within a range counts at its worse end for each lower bound,
 * and at its better end for each upper.
 */
final class AmountSampler {
    private static final int FIRST_SAMPLES = 200;
    private static final int MOST_SAMPLES_IN_A_ROUND = 8192;

    private final AmountTests tests;
    private final List<AmountDecomposition.Box> boxes;
    private final LevelChances chances;
    private final SplittableRandom seeds;
    private final Masses byLeast = new Masses();
    private final Masses byMost = new Masses();
    private long samples;

    AmountSampler(AmountTests tests, List<AmountDecomposition.Box> boxes, long seed) {
        this.tests = tests;
        this.boxes = boxes;
        chances = new LevelChances(
                boxes.stream().mapToDouble(AmountDecomposition.Box::chance).toArray());
        seeds = new SplittableRandom(seed);
    }

    /** Takes one more round of samples, whose size depends only on the rounds before it. */
    void sample() {
        int more = (int) (samples == 0 ? FIRST_SAMPLES : Math.min(samples / 4, MOST_SAMPLES_IN_A_ROUND));
        List<SplittableRandom> randoms =
                Stream.generate(seeds::split).limit(more).toList();
        for (AmountRange range : tests.test(more, (test, index) -> draw(test, randoms.get(index)))) {
            byLeast.add(range.least, 1);
            byMost.add(range.most, 1);
        }
        samples += more;
    }

    private AmountRange draw(AmountTest test, SplittableRandom random) {
        AmountDecomposition.Box box = boxes.get(chances.draw(0, chances.top(), random));
        char[] state = box.low();
        char[] high = box.high();
        for (int i = 0; i < state.length; i++) {
            state[i] = (char) tests.system().variables().get(i).draw(state[i], high[i], random);
        }
        return test.roughly(state, box.limit());
    }

    long samples() {
        return samples;
    }

    Masses byLeast() {
        return byLeast;
    }

    Masses byMost() {
        return byMost;
    }
}
