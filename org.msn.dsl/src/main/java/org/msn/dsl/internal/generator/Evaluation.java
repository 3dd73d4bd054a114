package org.msn.dsl.internal.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.msn.Distribution;
import org.msn.dsl.internal.msn.DistributionUse;
import org.msn.dsl.internal.msn.NamedDistribution;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.scoping.Memo;
import org.msn.dsl.internal.values.DefinitionResolver;
import org.msn.dsl.internal.values.Evaluator;
import org.msn.dsl.internal.values.Value;

/** One setting of a model's params, at which terms are evaluated, and the values that are known there. */
public final class Evaluation {
    private final Evaluator evaluator;
    private final Map<Object, Object> shared = new HashMap<>();
    private final DefinitionResolver<NamedDistribution, CheckedDistribution> named = new DefinitionResolver<>(
            Evaluation::usedBy,
            declaration -> DistributionLowering.reference(declaration)
                    .definition()
                    .get()
                    .evaluate(this));

    private Evaluation(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** The evaluation for the model that holds an object, with its params as they are declared or set from outside. */
    public static Evaluation of(EObject object) {
        return Memo.of(
                object.eResource().getResourceSet(), Evaluation.class, () -> new Evaluation(Evaluator.of(object)));
    }

    /** The evaluation at a point of a sweep. */
    public Evaluation with(Map<Param, Value> point) {
        return point.isEmpty() ? this : new Evaluation(evaluator.with(point));
    }

    /**
     * The value of a named distribution.
     *
     * @throws ModelFault if it is not valid
     */
    public CheckedDistribution distribution(NamedDistribution declaration) {
        return named.get(declaration);
    }

    /**
     * The value of a distribution.
     *
     * @throws ModelFault if it is not valid
     */
    public CheckedDistribution distribution(Distribution written) {
        return DistributionLowering.lower(written).evaluate(this);
    }

    Evaluator evaluator() {
        return evaluator;
    }

    @SuppressWarnings("unchecked") // Terms with one key have one type.
    <T> T once(Term.Shared<T> term) {
        Object known = shared.get(term.key());
        if (known == null) {
            known = term.definition().get().evaluate(this);
            shared.put(term.key(), known);
        }
        return (T) known;
    }

    private static List<NamedDistribution> usedBy(NamedDistribution declaration) {
        return declaration.getValue() instanceof DistributionUse use
                        && use.getTarget() != null
                        && !use.getTarget().eIsProxy()
                ? List.of(use.getTarget())
                : List.of();
    }
}
