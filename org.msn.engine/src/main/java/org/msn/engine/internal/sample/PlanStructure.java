package org.msn.engine.internal.sample;

import java.util.List;
import java.util.stream.IntStream;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.plan.Fitter;
import org.msn.engine.internal.plan.Layout;
import org.msn.engine.internal.plan.Variables;

/** Any question as a structure, tested by a search for a plan. */
public final class PlanStructure implements Structure {
    private final Layout layout;
    private final List<double[]> chances;

    public PlanStructure(Layout layout) {
        this.layout = layout;
        Variables variables = new Variables(layout);
        char[] top = variables.top();
        chances = IntStream.range(0, top.length)
                .mapToObj(variable -> IntStream.rangeClosed(0, top[variable])
                        .mapToDouble(level -> variables.chance(variable, level, level))
                        .toArray())
                .toList();
    }

    @Override
    public List<double[]> chances() {
        return chances;
    }

    @Override
    public StateTest newTest(Watch watch) {
        Variables variables = new Variables(layout);
        return new PlanTest(variables.withHazards(Fitter.of(layout, watch)), variables.top(), watch);
    }
}
