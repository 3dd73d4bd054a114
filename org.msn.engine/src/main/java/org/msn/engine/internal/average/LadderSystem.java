package org.msn.engine.internal.average;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.delivery.DeliveryTests;
import org.msn.engine.internal.indexed.Component;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.system.FeasibilityTest;
import org.msn.engine.internal.system.LevelChances;
import org.msn.engine.internal.system.MonotoneSystem;

/**
 * A single ladder on one network as a monotone system. Its variables are the components, hazards aside, and then the
 * draw, whose level 0 is the hardest rung.
 */
public final class LadderSystem implements MonotoneSystem {
    private final List<Member> rungs;
    private final int components;
    private final int hazards;
    private final List<LevelChances> variables;

    private LadderSystem(List<Member> rungs) {
        this.rungs = rungs;
        IndexedQuestion indexed = new IndexedQuestion(rungs.get(0).wanted.question());
        components = indexed.components().size();
        hazards = indexed.hazards().size();
        variables = Stream.concat(
                        indexed.components().stream().map(Component::chances),
                        Stream.of(new LevelChances(rungs.stream()
                                .mapToDouble(rung -> rung.probability)
                                .toArray())))
                .toList();
    }

    /** Empty unless the family is one such ladder, with no more rungs than a variable has levels. */
    public static Optional<MonotoneSystem> of(Family family) {
        List<Member> rungs = family.ladders.get(0).rungs;
        boolean suits = family.ladders.size() == 1
                && rungs.size() <= Character.MAX_VALUE
                && rungs.stream().allMatch(rung -> rung.reading.equals(rungs.get(0).reading));
        return suits ? Optional.of(new LadderSystem(rungs)) : Optional.empty();
    }

    @Override
    public List<LevelChances> variables() {
        return variables;
    }

    @Override
    public boolean hasQuickTests() {
        return rungs.get(0).wanted.hasQuickTests();
    }

    private char[] spared(char[] state) {
        char[] own = Arrays.copyOf(state, components + hazards);
        Arrays.fill(own, components, own.length, (char) 1);
        return own;
    }

    @Override
    public FeasibilityTest newTest(ComputeBudget compute) {
        DeliveryTests tests = new DeliveryTests(compute);
        return new FeasibilityTest() {
            private IntPredicate blamed = variable -> true;

            /** The plan is for the hardest rung that fits, so that it settles as many draws as it can. */
            @Override
            public char @Nullable [] fit(char[] state, char[] assured) {
                char[] needs = null;
                int low = assured[components];
                int high = state[components] + 1;
                for (int rung = low; low < high; rung = (low + high) / 2) {
                    char[] found = tests.fit(rungs.get(rung).wanted, spared(state), spared(assured));
                    needs = found == null ? needs : found;
                    low = found == null ? rung + 1 : low;
                    high = found == null ? high : rung;
                }
                if (needs == null) {
                    blamed = tests.blamed();
                    return null;
                }
                char[] all = Arrays.copyOf(needs, components + 1);
                all[components] = (char) low;
                return all;
            }

            @Override
            public boolean isToBlame(int variable) {
                return variable == components || blamed.test(variable);
            }
        };
    }
}
