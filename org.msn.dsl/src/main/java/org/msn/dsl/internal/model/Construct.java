package org.msn.dsl.internal.model;

import org.eclipse.emf.ecore.EObject;

/**
 * One kind of a closed set of the grammar's constructs. EMF's types cannot be sealed, so each set is an enum, and code
 * that must handle all of a set switches over it without a default.
 */
public interface Construct {
    /** The EMF type of its objects. */
    Class<? extends EObject> type();

    /**
     * The one conversion from an EMF object to its kind.
     *
     * @throws IllegalArgumentException if the grammar has a construct that the set lacks
     */
    static <K extends Construct> K of(EObject object, K[] kinds) {
        for (K kind : kinds) {
            if (kind.type().equals(object.eClass().getInstanceClass())) {
                return kind;
            }
        }
        throw new IllegalArgumentException(kinds.getClass().getComponentType().getSimpleName() + " has no constant for "
                + object.eClass().getName());
    }
}
