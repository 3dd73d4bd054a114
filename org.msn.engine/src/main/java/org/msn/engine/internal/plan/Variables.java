package org.msn.engine.internal.plan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.Chance;

/** All that is random in a question: the components, and then each hazard, with level 0 for struck and 1 for spared. */
public final class Variables {
    private final Layout layout;
    private final int components;

    public Variables(Layout layout) {
        this.layout = layout;
        components = layout.components().size();
    }

    public char[] top() {
        char[] top = Arrays.copyOf(layout.top(), components + layout.threats().size());
        Arrays.fill(top, components, top.length, (char) 1);
        return top;
    }

    /** The probability of a variable's levels from one to another, both included. */
    public double chance(int variable, int from, int to) {
        if (variable < components) {
            return layout.components().get(variable).chance(from, to);
        }
        Chance spared = layout.threats().get(variable - components).spared();
        return (from == 0 ? spared.fails() : 0) + (to == 1 ? spared.works() : 0);
    }

    /** Extends a test of the components to all variables. A plan needs a hazard to spare it if it uses any victim. */
    public Fitter withHazards(Fitter fitter) {
        if (layout.threats().isEmpty()) {
            return fitter;
        }
        return new Fitter() {
            @Override
            public char @Nullable [] fit(char[] state, char[] assured) {
                char[] needs = fitter.fit(afterHazards(state), afterHazards(assured));
                return needs == null ? null : withSpared(needs);
            }

            @Override
            public boolean isToBlame(int variable) {
                return variable < components
                        ? fitter.isToBlame(variable)
                        : layout.threats().get(variable - components).victims().stream()
                                .anyMatch(fitter::isToBlame);
            }
        };
    }

    private char[] withSpared(char[] needs) {
        char[] all = Arrays.copyOf(needs, components + layout.threats().size());
        for (int hazard = components; hazard < all.length; hazard++) {
            for (int victim : layout.threats().get(hazard - components).victims()) {
                all[hazard] = needs[victim] > 0 ? 1 : all[hazard];
            }
        }
        return all;
    }

    private char[] afterHazards(char[] corner) {
        char[] state = Arrays.copyOf(corner, components);
        for (int hazard = components; hazard < corner.length; hazard++) {
            if (corner[hazard] == 0) {
                layout.threats().get(hazard - components).victims().forEach(victim -> state[victim] = 0);
            }
        }
        return state;
    }
}
