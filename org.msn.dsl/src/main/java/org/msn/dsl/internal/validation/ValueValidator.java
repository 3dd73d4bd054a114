package org.msn.dsl.internal.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.msn.dsl.internal.generator.Evaluation;
import org.msn.dsl.internal.generator.ValueCheck;
import org.msn.dsl.internal.msn.Attribute;
import org.msn.dsl.internal.msn.Call;
import org.msn.dsl.internal.msn.Clause;
import org.msn.dsl.internal.msn.Member;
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
    public void checkParamHasValue(Param param) {
        reportFaults(() -> Evaluator.of(param).param(param));
    }

    @Check
    public void checkDistribution(NamedDistribution distribution) {
        reportFaults(() -> Evaluation.of(distribution).distribution(distribution));
    }

    @Check
    public void checkAttributeValues(Attribute attribute) {
        reportFaults(() -> ValueCheck.of(attribute).run(Evaluation.of(attribute)));
    }

    @Check
    public void checkMemberValues(Member member) {
        reportFaults(() -> ValueCheck.of(member).run(Evaluation.of(member)));
    }

    @Check
    public void checkClauseValues(Clause clause) {
        reportFaults(() -> ValueCheck.of(clause).run(Evaluation.of(clause)));
    }

    /** These take any number of arguments, so a decimal comma among them is no error. */
    @Check
    public void checkCommasSeparateArguments(Call call) {
        boolean takesAny = Builtin.functions().stream()
                .anyMatch(function -> function.isVariadic() && function.word().equals(call.getFunction()));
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
}
