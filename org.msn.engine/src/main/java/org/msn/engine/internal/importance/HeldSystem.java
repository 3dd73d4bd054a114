package org.msn.engine.internal.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Element;
import org.msn.engine.Hazard;
import org.msn.engine.Network;
import org.msn.engine.Question;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.feasibility.QuestionSystem;
import org.msn.engine.internal.flow.SingleFlow;
import org.msn.engine.internal.flow.SingleFlowSystem;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.question.Components;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.system.FeasibilityTest;
import org.msn.engine.internal.system.LevelChances;
import org.msn.engine.internal.system.MonotoneSystem;
import org.msn.engine.internal.system.StateTest;

/**
 * A question as a monotone system in which holding a component is one of its levels: 0 for the worst, and the top for
 * the best. One that a hazard can strike gets a further level on top, of chance 0, at which it is sheltered. The
 * variables are the components, and then the hazards, with level 0 for struck.
 */
public final class HeldSystem implements MonotoneSystem {
    /** A top level with less than this chance is rare enough to be raised. */
    private static final double COMMON_AT_BEST = 0.25;

    private final MonotoneSystem base;
    private final List<String> components;
    private final char[] baseTop;

    /** For each component, the variables of the hazards to it. */
    private final int[][] hazardsTo;

    private final List<LevelChances> variables;

    private HeldSystem(MonotoneSystem base, List<String> components, int[][] hazardsTo, List<LevelChances> variables) {
        this.base = base;
        this.components = components;
        this.hazardsTo = hazardsTo;
        this.variables = variables;
        baseTop = base.top();
    }

    /** The question must have a demand above 0. */
    public static HeldSystem of(Question question) {
        if (SingleFlow.CAPABILITIES.covers(question)) {
            SingleFlowSystem flow =
                    SingleFlowSystem.ofComponents(question.network(), Questions.positiveDemands(question));
            return of(flow, flow.components(), question.network().hazards());
        }
        return of(QuestionSystem.ofComponents(new IndexedQuestion(question)), question.network());
    }

    /** The system's first variables are the network's components. Any further ones are never held. */
    static HeldSystem of(MonotoneSystem base, Network network) {
        return of(base, Components.of(network).stream().map(Element::name).toList(), network.hazards());
    }

    private static HeldSystem of(MonotoneSystem base, List<String> components, List<Hazard> hazards) {
        Map<String, List<Integer>> byVictim = new HashMap<>();
        List<LevelChances> variables = new ArrayList<>(base.variables());
        for (Hazard hazard : hazards) {
            hazard.components()
                    .forEach(victim -> byVictim.computeIfAbsent(victim, unused -> new ArrayList<>())
                            .add(variables.size()));
            Chance spared = Chance.ofEscaping(hazard);
            variables.add(new LevelChances(spared.fails(), spared.works()));
        }
        int[][] hazardsTo = new int[base.variables().size()][0];
        for (int i = 0; i < components.size(); i++) {
            hazardsTo[i] = byVictim.getOrDefault(components.get(i), List.of()).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            if (hazardsTo[i].length > 0) {
                variables.set(
                        i,
                        new LevelChances(Arrays.copyOf(
                                chances(variables.get(i)), variables.get(i).top() + 2)));
            }
        }
        return new HeldSystem(base, components, hazardsTo, variables);
    }

    private static double[] chances(LevelChances levels) {
        return IntStream.rangeClosed(0, levels.top()).mapToDouble(levels::of).toArray();
    }

    /** The names of the first variables. A component that is not among them makes no difference. */
    List<String> components() {
        return components;
    }

    /** Tells whether some component is never at a level that holds it. */
    public boolean hasImpossibleLevels() {
        return componentLevels().anyMatch(levels -> levels.of(0) == 0 || levels.of(levels.top()) == 0);
    }

    boolean isSeldomAtZero(double chance) {
        return componentLevels().anyMatch(levels -> levels.of(0) < chance);
    }

    private Stream<LevelChances> componentLevels() {
        return variables.stream().limit(components.size());
    }

    /** The same system with each component at 0 at least about so often. */
    HeldSystem withZeroRaised(double least) {
        return raised(least, 0);
    }

    /** The same, and with rare top levels raised too, but so little that about one component is there at a time. */
    HeldSystem withBothEndsRaised(double leastAtZero) {
        long rare = componentLevels()
                .filter(levels -> levels.of(levels.top()) < COMMON_AT_BEST)
                .count();
        return raised(leastAtZero, Math.min(COMMON_AT_BEST, 1.0 / Math.max(1, rare)));
    }

    private HeldSystem raised(double leastAtZero, double leastAtBest) {
        Map<LevelChances, LevelChances> shared = new HashMap<>();
        List<LevelChances> all = new ArrayList<>(variables);
        all.subList(0, components.size())
                .replaceAll(real -> shared.computeIfAbsent(real, unused -> {
                    double[] chances = chances(real);
                    chances[0] = Math.max(chances[0], leastAtZero);
                    chances[real.top()] = Math.max(chances[real.top()], leastAtBest);
                    double sum = Arrays.stream(chances).sum();
                    return new LevelChances(
                            Arrays.stream(chances).map(chance -> chance / sum).toArray());
                }));
        return new HeldSystem(base, components, hazardsTo, all);
    }

    @Override
    public List<LevelChances> variables() {
        return variables;
    }

    @Override
    public boolean hasQuickTests() {
        return base.hasQuickTests();
    }

    @Override
    public FeasibilityTest newTest(ComputeBudget compute) {
        return new HeldTest(base.newTest(compute));
    }

    @Override
    public StateTest newStateTest(FeasibilityTest test, ComputeBudget compute) {
        return new HeldStateTest(
                base.newStateTest(test instanceof HeldTest held ? held.ofBase : base.newTest(compute), compute));
    }

    private char[] afterHazards(char[] state) {
        char[] levels = Arrays.copyOf(state, baseTop.length);
        for (int i = 0; i < levels.length; i++) {
            if (levels[i] > baseTop[i]) {
                levels[i] = baseTop[i];
            } else if (isStruck(i, state)) {
                levels[i] = 0;
            }
        }
        return levels;
    }

    private boolean isStruck(int component, char[] state) {
        for (int hazard : hazardsTo[component]) {
            if (state[hazard] == 0) {
                return true;
            }
        }
        return false;
    }

    private IntStream victimsOf(int hazard) {
        return IntStream.range(0, hazardsTo.length).filter(i -> Arrays.binarySearch(hazardsTo[i], hazard) >= 0);
    }

    private final class HeldTest implements FeasibilityTest {
        private final FeasibilityTest ofBase;

        HeldTest(FeasibilityTest ofBase) {
            this.ofBase = ofBase;
        }

        /** A plan needs each component that it uses to be spared or, where a hazard has struck, sheltered. */
        @Override
        public char @Nullable [] fit(char[] state, char[] assured) {
            char[] levels = ofBase.fit(afterHazards(state), afterHazards(assured));
            if (levels == null) {
                return null;
            }
            char[] needs = Arrays.copyOf(levels, state.length);
            for (int i = 0; i < levels.length; i++) {
                if (levels[i] > 0 && (assured[i] > baseTop[i] || isStruck(i, state))) {
                    needs[i] = (char) (baseTop[i] + 1);
                } else if (levels[i] > 0) {
                    for (int hazard : hazardsTo[i]) {
                        needs[hazard] = 1;
                    }
                }
            }
            return needs;
        }

        @Override
        public boolean isToBlame(int variable) {
            return variable < baseTop.length
                    ? ofBase.isToBlame(variable)
                    : victimsOf(variable).anyMatch(ofBase::isToBlame);
        }
    }

    private final class HeldStateTest implements StateTest {
        private final StateTest ofBase;

        HeldStateTest(StateTest ofBase) {
            this.ofBase = ofBase;
        }

        @Override
        public boolean fails(char[] state) {
            return ofBase.fails(afterHazards(state));
        }

        @Override
        public int provenLevel(int variable) {
            if (variable >= baseTop.length) {
                return victimsOf(variable).allMatch(victim -> ofBase.provenLevel(victim) == baseTop[victim]) ? 1 : 0;
            }
            int level = ofBase.provenLevel(variable);
            return level == baseTop[variable] ? variables.get(variable).top() : level;
        }
    }
}
