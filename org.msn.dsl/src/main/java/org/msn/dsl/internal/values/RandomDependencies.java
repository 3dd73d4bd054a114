package org.msn.dsl.internal.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.msn.dsl.internal.msn.DistributionUse;
import org.msn.dsl.internal.msn.Named;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.msn.ParamUse;
import org.msn.dsl.internal.msn.RandomDeclaration;
import org.msn.dsl.internal.scoping.FileScope;
import org.msn.dsl.internal.scoping.Memo;

/** Finds the random params that a part of a model depends on. It visits each param and distribution only once. */
public final class RandomDependencies {
    private final Predicate<Param> isPinned;
    private final Map<EObject, Set<Param>> known = new HashMap<>();
    private final DefinitionResolver<Named, Set<Param>> definitions =
            new DefinitionResolver<>(this::usedByDefinition, this::ofDefinition);

    /** A param that is pinned, by a setting or a sweep, has one value whatever its declaration says. */
    public RandomDependencies(Predicate<Param> isPinned) {
        this.isPinned = isPinned;
    }

    /** The dependencies in the model that holds an object, with no param pinned. */
    public static RandomDependencies asDeclared(EObject object) {
        return Memo.of(
                object.eResource().getResourceSet(),
                RandomDependencies.class,
                () -> new RandomDependencies(param -> false));
    }

    /** The declaration of a param, if that is a random one. */
    public static Optional<RandomDeclaration> declarationOf(Param param) {
        return param.eContainer() instanceof RandomDeclaration random ? Optional.of(random) : Optional.empty();
    }

    /** The random params that a part uses, directly or through other params and named distributions. */
    public Set<Param> of(EObject part) {
        Set<Param> found = known.get(part);
        if (found == null) {
            if (FileScope.of(part).randomDeclarations().isEmpty()) {
                return Set.of();
            }
            found = part instanceof Param param ? union(List.of(param)) : union(usedBy(part));
            known.put(part, found);
        }
        return found;
    }

    /** The first name in a part that stands for something random. */
    public Optional<ParamUse> firstUse(EObject part) {
        return EcoreUtil2.eAllOfType(part, ParamUse.class).stream()
                .filter(use -> !of(use).isEmpty())
                .findFirst();
    }

    private List<Named> usedByDefinition(Named definition) {
        return definition instanceof Param param && isPinned.test(param) ? List.of() : usedBy(definition);
    }

    private Set<Param> ofDefinition(Named definition) {
        return definition instanceof Param param && declarationOf(param).isPresent() && !isPinned.test(param)
                ? Set.of(param)
                : union(usedByDefinition(definition));
    }

    private Set<Param> union(List<Named> used) {
        Set<Param> all = new LinkedHashSet<>();
        for (Named definition : used) {
            try {
                all.addAll(definitions.get(definition));
            } catch (ModelFault circle) {
                // It has no value at any draw, and its evaluation says so.
                return Set.of();
            }
        }
        return all.isEmpty() ? Set.of() : all;
    }

    private static List<Named> usedBy(EObject part) {
        List<Named> used = new ArrayList<>();
        for (Iterator<EObject> all = EcoreUtil2.eAll(part); all.hasNext(); ) {
            EObject each = all.next();
            Named target = each instanceof ParamUse use
                    ? use.getParam()
                    : each instanceof DistributionUse reference ? reference.getTarget() : null;
            if (target != null && !target.eIsProxy()) {
                used.add(target);
            }
        }
        return used;
    }
}
