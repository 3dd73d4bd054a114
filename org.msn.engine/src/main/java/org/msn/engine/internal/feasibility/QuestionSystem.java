package org.msn.engine.internal.feasibility;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.Component;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.question.Capabilities;
import org.msn.engine.internal.question.Feature;
import org.msn.engine.internal.system.FeasibilityTest;
import org.msn.engine.internal.system.LevelChances;
import org.msn.engine.internal.system.MonotoneSystem;

/**
 * A question as a monotone system. Its variables are the components, and then each hazard, with level 0 for struck and
 * 1 for spared.
 */
public final class QuestionSystem implements MonotoneSystem {
    public static final Capabilities CAPABILITIES = Capabilities.of(
            "the test of a state",
            Feature.TIME_LIMIT,
            Feature.BUDGET,
            Feature.SEVERAL_DEMANDS,
            Feature.CROSSING_DEMANDS,
            Feature.WEIGHTS,
            Feature.WEIGHTS_BY_COMMODITY,
            Feature.DETERIORATION,
            Feature.NODE_CAPACITIES,
            Feature.HAZARDS,
            Feature.DUPLEX);

    private final IndexedQuestion indexed;
    private final int components;
    private final List<LevelChances> variables;

    public QuestionSystem(IndexedQuestion indexed) {
        CAPABILITIES.require(indexed.question());
        this.indexed = indexed;
        components = indexed.components().size();
        variables = Stream.concat(
                        indexed.components().stream().map(Component::chances),
                        indexed.hazards().stream()
                                .map(hazard -> new LevelChances(
                                        hazard.spared().fails(), hazard.spared().works())))
                .toList();
    }

    @Override
    public List<LevelChances> variables() {
        return variables;
    }

    @Override
    public FeasibilityTest newTest(ComputeBudget compute) {
        return withHazards(FeasibilityTests.of(indexed, compute));
    }

    /** Extends a test of the components to all variables. A plan needs a hazard to spare it if it uses any victim. */
    private FeasibilityTest withHazards(FeasibilityTest test) {
        if (indexed.hazards().isEmpty()) {
            return test;
        }
        return new FeasibilityTest() {
            @Override
            public char @Nullable [] fit(char[] state, char[] assured) {
                char[] needs = test.fit(afterHazards(state), afterHazards(assured));
                return needs == null ? null : withSpared(needs);
            }

            @Override
            public boolean isToBlame(int variable) {
                return variable < components
                        ? test.isToBlame(variable)
                        : indexed.hazards().get(variable - components).victims().stream()
                                .anyMatch(test::isToBlame);
            }
        };
    }

    private char[] withSpared(char[] needs) {
        char[] all = Arrays.copyOf(needs, components + indexed.hazards().size());
        for (int hazard = components; hazard < all.length; hazard++) {
            for (int victim : indexed.hazards().get(hazard - components).victims()) {
                all[hazard] = needs[victim] > 0 ? 1 : all[hazard];
            }
        }
        return all;
    }

    private char[] afterHazards(char[] corner) {
        char[] state = Arrays.copyOf(corner, components);
        for (int hazard = components; hazard < corner.length; hazard++) {
            if (corner[hazard] == 0) {
                indexed.hazards().get(hazard - components).victims().forEach(victim -> state[victim] = 0);
            }
        }
        return state;
    }
}
