package org.msn.dsl.internal.scoping;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Named;

/** Says which names a reference may use. A look-up takes constant time, so linking grows linearly with the model. */
public class MsnScopeProvider extends AbstractMsnScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        return new NameScope(names(context, reference.getEReferenceType()), reference.getEReferenceType());
    }

    /** Tells whether things of a kind are members of a network, whose names may be whole numbers. */
    public static boolean isInNetwork(EClass kind) {
        return MsnPackage.Literals.COMPONENT.isSuperTypeOf(kind)
                || kind.equals(MsnPackage.Literals.HAZARD)
                || kind.equals(MsnPackage.Literals.OPTION);
    }

    static NameSpace names(EObject context, EClass kind) {
        if (!isInNetwork(kind)) {
            return FileScope.of(context).names(kind);
        }
        return NetworkScope.around(context)
                .map(NetworkScope::of)
                .map(scope -> kind.equals(MsnPackage.Literals.NODE) ? scope.nodeNames() : scope.names())
                .orElseGet(NameSpace::new);
    }

    private static final class NameScope extends AbstractScope {
        private final NameSpace names;
        private final EClass kind;

        NameScope(NameSpace names, EClass kind) {
            super(IScope.NULLSCOPE, false);
            this.names = names;
            this.kind = kind;
        }

        @Override
        protected Iterable<IEObjectDescription> getAllLocalElements() {
            return describe(names.all().stream());
        }

        @Override
        protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
            return describe(names.find(name.getLastSegment()).stream());
        }

        private List<IEObjectDescription> describe(Stream<Named> candidates) {
            return candidates
                    .filter(kind::isInstance)
                    .map(named -> EObjectDescription.create(QualifiedName.create(named.getName()), named))
                    .toList();
        }
    }
}
