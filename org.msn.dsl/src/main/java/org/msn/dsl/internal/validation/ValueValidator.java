package org.msn.dsl.internal.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.msn.dsl.internal.generator.Pieces;
import org.msn.dsl.internal.msn.Attribute;
import org.msn.dsl.internal.msn.Clause;
import org.msn.dsl.internal.msn.Hazard;
import org.msn.dsl.internal.msn.NamedDistribution;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.values.Evaluator;

/** Checks every number and distribution, with the params as they are declared or set. */
public class ValueValidator extends TopicValidator {
    @Check
    public void paramHasValue(Param param) {
        attempt(() -> Evaluator.of(param).param(param));
    }

    @Check
    public void distributionIsValid(NamedDistribution distribution) {
        attempt(() -> Evaluator.of(distribution).distributions().check(distribution));
    }

    @Check
    public void attributeIsInRange(Attribute attribute) {
        checkPiece(attribute);
    }

    @Check
    public void hazardIsInRange(Hazard hazard) {
        checkPiece(hazard);
    }

    @Check
    public void clauseIsInRange(Clause clause) {
        checkPiece(clause);
    }

    private void checkPiece(EObject piece) {
        attempt(() -> new Pieces(Evaluator.of(piece)).check(piece));
    }
}
