package org.msn.engine.internal.average;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.delivery.DeliveryTests;
import org.msn.engine.internal.system.FeasibilityTest;
import org.msn.engine.internal.system.LevelChances;
import org.msn.engine.internal.system.MonotoneSystem;

/** A family as a monotone system, which fails where any of its members does, with the {@link Loss} of each state. */
final class FamilySystem implements MonotoneSystem {
    private final Family family;
    private final boolean withShortfall;
    private final List<LevelChances> variables;
    private final boolean[] straight;
    private final boolean quick;

    /** For each ladder, the probability of the rungs before each, and of that rung and all after it. */
    private final double[][] before;

    private final double[][] from;

    /** For each change, the ladder and rung that it leads from, and those that it leads to. */
    private final int[][] changes;

    private final double[] frequencies;

    FamilySystem(Family family, List<Change> changes, boolean withShortfall) {
        this.family = family;
        this.withShortfall = withShortfall;
        Map<Variation, LevelChances> shared = new HashMap<>();
        variables = family.variations.stream()
                .map(each -> shared.computeIfAbsent(each, unused -> each.weighted(level -> 1)))
                .toList();
        int ladders = family.ladders.size();
        straight = new boolean[ladders];
        before = new double[ladders][];
        from = new double[ladders][];
        Map<Integer, int[]> places = new HashMap<>();
        for (int ladder = 0; ladder < ladders; ladder++) {
            List<Member> rungs = rungs(ladder);
            straight[ladder] = withShortfall && family.ladders.get(ladder).isStraight();
            before[ladder] = new double[rungs.size() + 1];
            from[ladder] = new double[rungs.size() + 1];
            Sum first = Sum.create();
            Sum last = Sum.create();
            for (int rung = 0; rung < rungs.size(); rung++) {
                int mirrored = rungs.size() - 1 - rung;
                before[ladder][rung + 1] =
                        first.add(rungs.get(rung).probability).getAsDouble();
                from[ladder][mirrored] =
                        last.add(rungs.get(mirrored).probability).getAsDouble();
                places.put(rungs.get(rung).scenario, new int[] {ladder, rung});
            }
        }
        Function<Integer, IntStream> place = scenario -> Arrays.stream(Objects.requireNonNull(places.get(scenario)));
        this.changes = changes.stream()
                .map(change -> IntStream.concat(place.apply(change.from()), place.apply(change.to()))
                        .toArray())
                .toArray(int[][]::new);
        frequencies = changes.stream().mapToDouble(Change::frequency).toArray();
        quick = family.ladders.stream()
                .allMatch(ladder -> ladder.rungs.get(0).wanted.hasQuickTests());
    }

    private List<Member> rungs(int ladder) {
        return family.ladders.get(ladder).rungs;
    }

    @Override
    public List<LevelChances> variables() {
        return variables;
    }

    @Override
    public boolean hasQuickTests() {
        return quick;
    }

    @Override
    public LossTest newTest(ComputeBudget compute) {
        return new LossTest(compute);
    }

    /** The test of one thread. */
    final class LossTest implements FeasibilityTest {
        private final DeliveryTests tests;
        private final ComputeBudget compute;
        private IntPredicate blamed = variable -> true;

        private LossTest(ComputeBudget compute) {
            this.compute = compute;
            tests = new DeliveryTests(compute);
        }

        @Override
        public char @Nullable [] fit(char[] state, char[] assured) {
            char[] all = new char[state.length];
            for (Ladder ladder : family.ladders) {
                Member hardest = ladder.rungs.get(0);
                char[] needs = tests.fit(hardest.wanted, hardest.reading.own(state), hardest.reading.own(assured));
                if (needs == null) {
                    blamed = tests.blamed();
                    return null;
                }
                hardest.reading.raise(all, needs);
            }
            return all;
        }

        @Override
        public boolean isToBlame(int variable) {
            return blamed.test(variable);
        }

        Loss loss(char[] state, char[] assured) {
            Loss loss = new Loss(state.length);
            int[] failing = new int[family.ladders.size()];
            for (int ladder = 0; ladder < failing.length; ladder++) {
                Descent descent = new Descent(rungs(ladder), state, assured, loss, tests);
                failing[ladder] =
                        straight[ladder] && rungs(ladder).get(0).wanted.hasExactShortage()
                                ? descent.alongLines()
                                : descent.byBisection(withShortfall, straight[ladder]);
                loss.fails += before[ladder][failing[ladder]];
                loss.works += from[ladder][failing[ladder]];
            }
            if (loss.fails > 0 || Arrays.stream(failing).sum() > 0) {
                compute.spend(3L * changes.length);
                for (int i = 0; i < changes.length; i++) {
                    int[] change = changes[i];
                    loss.onsets +=
                            change[1] >= failing[change[0]] && change[3] < failing[change[2]] ? frequencies[i] : 0;
                }
            }
            return loss;
        }
    }
}
