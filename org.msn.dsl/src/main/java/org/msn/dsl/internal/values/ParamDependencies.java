package org.msn.dsl.internal.values;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.msn.DistributionUse;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.msn.ParamUse;

/** Finds what a part of a model depends on. */
public final class ParamDependencies {
    private ParamDependencies() {}

    /** The params that an object uses, directly or through other params, draws and named distributions. */
    public static Set<Param> params(EObject object) {
        Set<EObject> seen = new HashSet<>();
        Set<Param> params = new HashSet<>();
        Deque<EObject> waiting = new ArrayDeque<>(List.of(object));
        while (!waiting.isEmpty()) {
            EObject current = waiting.pop();
            waiting.addAll(current.eContents());
            if (current instanceof ParamUse use && params.add(use.getParam())) {
                waiting.add(use.getParam());
                RandomDependencies.declarationOf(use.getParam())
                        .filter(seen::add)
                        .ifPresent(waiting::add);
            } else if (current instanceof DistributionUse use && seen.add(use.getTarget())) {
                waiting.add(use.getTarget());
            }
        }
        return params;
    }
}
