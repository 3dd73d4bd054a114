package org.msn.dsl.internal.values;

import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.msn.dsl.internal.msn.Param;

/** The params that were set from outside a model. They travel with its resource set, so the validators see them too. */
public final class ParamOverrides extends AdapterImpl {
    private final Evaluator evaluator;

    private ParamOverrides(Map<Param, Value> values) {
        evaluator = new Evaluator(values);
    }

    /** Sets params, before anything in the set has been evaluated. */
    public static void install(ResourceSet set, Map<Param, Value> values) {
        set.eAdapters().add(new ParamOverrides(values));
    }

    static ParamOverrides of(ResourceSet set) {
        if (EcoreUtil.getAdapter(set.eAdapters(), ParamOverrides.class) == null) {
            install(set, Map.of());
        }
        return (ParamOverrides) EcoreUtil.getAdapter(set.eAdapters(), ParamOverrides.class);
    }

    Evaluator evaluator() {
        return evaluator;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return ParamOverrides.class.equals(type);
    }
}
