package org.msn.engine.internal.decompose;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.msn.engine.internal.system.LevelChances;

/** Draws from the states that a {@link Decomposition} has left open, each as often as its probability says. */
public final class OpenStates implements Function<SplittableRandom, char[]> {
    private final List<LevelChances> variables;
    private final List<Siblings> families;
    private final LevelChances chances;

    OpenStates(List<LevelChances> variables, List<Siblings> families) {
        this.variables = variables;
        this.families = families;
        chances =
                new LevelChances(families.stream().mapToDouble(Siblings::chance).toArray());
    }

    @Override
    public char[] apply(SplittableRandom random) {
        Box box = families.get(chances.draw(0, chances.top(), random)).draw(random);
        char[] state = new char[box.low.length];
        for (int i = 0; i < state.length; i++) {
            state[i] = (char) variables.get(i).draw(box.low[i], box.high[i], random);
        }
        return state;
    }
}
