package org.msn.dsl.internal.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.msn.dsl.internal.generator.Pieces;
import org.msn.dsl.internal.msn.Attribute;
import org.msn.dsl.internal.msn.Call;
import org.msn.dsl.internal.msn.Clause;
import org.msn.dsl.internal.msn.Hazard;
import org.msn.dsl.internal.msn.NamedDistribution;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.syntax.DecimalComma;
import org.msn.dsl.internal.values.Builtin;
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

    /** These take any number of arguments, so a decimal comma among them is no error. */
    @Check
    public void commasSeparateArguments(Call call) {
        boolean takesAny = call.getFunction().equals(Builtin.MIN.word())
                || call.getFunction().equals(Builtin.MAX.word());
        if (takesAny
                && call.getArguments().size() > 2
                && call.getArguments().stream().noneMatch(Call.class::isInstance)) {
            List<DecimalComma> commas = DecimalComma.in(call);
            commas.stream()
                    .filter(unused -> commas.size() < call.getArguments().size() - 1)
                    .forEach(comma ->
                            report(Finding.of(comma.span(), Message.COMMA_IN_CALL, comma.whole(), comma.fraction())
                                    .fixedBy(comma.withPoint())));
        }
    }

    private void checkPiece(EObject piece) {
        attempt(() -> new Pieces(Evaluator.of(piece)).check(piece));
    }
}
