package org.msn.engine.internal.importance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.Sum;
import org.msn.engine.internal.answer.Bounds;
import org.msn.engine.internal.answer.ConditionalBounds;
import org.msn.engine.internal.answer.ConditionalReliability;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.decompose.BoxVisitor;
import org.msn.engine.internal.decompose.Decomposition;
import org.msn.engine.internal.system.LevelChances;
import org.msn.engine.internal.system.TestPool;

/**
 * One decomposition for all components. A box that reaches a component's level 0 or its top counts towards the network
 * with that component held there, by its probability without that component's factor. The boxes are taken in the order
 * of a system in which those levels are not rare, and are counted with the real chances.
 *
 * <p>Counting a box takes time linear in the number of variables.
 */
public final class HeldDecomposition {
    private final HeldSystem real;
    private final HeldSystem raised;
    private final TestPool tests;
    private final Tally works;
    private final Tally fails;
    private final Decomposition decomposition;

    /** The probability of some boxes: as they are, and with each component held. */
    private final class Tally implements BoxVisitor {
        private final Sum usual = Sum.create();
        private final Sum[] best = sums();
        private final Sum[] worst = sums();

        private Sum[] sums() {
            return Stream.generate(Sum::create).limit(real.components().size()).toArray(Sum[]::new);
        }

        @Override
        public void visit(char[] low, char[] high) {
            List<LevelChances> variables = real.variables();
            PartialProducts chance =
                    new PartialProducts(low.length, i -> variables.get(i).between(low[i], high[i]));
            usual.add(chance.all());
            for (int i = 0; i < best.length; i++) {
                if (high[i] == variables.get(i).top()) {
                    best[i].add(chance.without(i));
                }
                if (low[i] == 0) {
                    worst[i].add(chance.without(i));
                }
            }
        }
    }

    /**
     * Starts a decomposition.
     *
     * @param leastAtZero the chance that a component at 0 counts with, at least, when boxes are ranked
     */
    public HeldDecomposition(HeldSystem real, double leastAtZero, ComputeBudget compute) {
        this.real = real;
        raised = real.withBothEndsRaised(leastAtZero);
        tests = new TestPool(raised, compute);
        works = new Tally();
        fails = new Tally();
        decomposition = new Decomposition(tests, works, fails);
    }

    /** The decomposition of the system that ranks the boxes. Whatever it decides is counted here. */
    public Decomposition boxes() {
        return decomposition;
    }

    public ConditionalBounds bounds(ComputeBudget compute) {
        Tally open = new Tally();
        decomposition.visitOpenBoxes(open, compute);
        Function<Function<Tally, Sum>, Bounds> of = sum -> new Bounds(
                sum.apply(works).getAsDouble(),
                sum.apply(fails).getAsDouble(),
                sum.apply(open).getAsDouble());
        Map<String, ConditionalReliability> held = new LinkedHashMap<>();
        IntStream.range(0, real.components().size())
                .forEach(i -> held.put(
                        real.components().get(i),
                        new ConditionalReliability(
                                of.apply(tally -> tally.best[i]), of.apply(tally -> tally.worst[i]))));
        return new ConditionalBounds(of.apply(tally -> tally.usual), held);
    }

    /** Samples what is open now. No more boxes may be decided afterwards. */
    public ImportanceEstimator openStates(long seed, ComputeBudget compute) {
        return new OpenStateEstimator(
                real,
                tests,
                raised,
                decomposition.openStates(compute),
                decomposition.bounds().open(),
                bounds(compute),
                seed);
    }
}
