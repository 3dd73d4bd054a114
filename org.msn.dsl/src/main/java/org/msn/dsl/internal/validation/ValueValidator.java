package org.msn.dsl.internal.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.validation.Check;
import org.msn.dsl.internal.generator.Evaluation;
import org.msn.dsl.internal.generator.MarkovLowering;
import org.msn.dsl.internal.generator.ValueCheck;
import org.msn.dsl.internal.msn.Attribute;
import org.msn.dsl.internal.msn.Call;
import org.msn.dsl.internal.msn.Change;
import org.msn.dsl.internal.msn.Clause;
import org.msn.dsl.internal.msn.Markov;
import org.msn.dsl.internal.msn.Member;
import org.msn.dsl.internal.msn.NamedDistribution;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.syntax.DecimalComma;
import org.msn.dsl.internal.values.Builtin;
import org.msn.dsl.internal.values.Evaluator;
import org.msn.engine.Transition;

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

    /** Two ways to fail may lead to one capacity, but more often the arrow was meant to point back. */
    @Check
    public void checkChangesAreUnique(Markov chain) {
        reportFaults(() -> {
            List<Transition> transitions = MarkovLowering.transitions(chain).evaluate(Evaluation.of(chain));
            Map<List<Long>, Change> first = new HashMap<>();
            for (int i = 0; i < transitions.size(); i++) {
                Transition each = transitions.get(i);
                Change change = chain.getChanges().get(i);
                Change earlier = first.putIfAbsent(List.of(each.from(), each.to()), change);
                if (earlier != null) {
                    report(
                            Span.of(change),
                            Message.CHANGE_TWICE,
                            each.from(),
                            each.to(),
                            file().describe(earlier, Span.of(earlier)));
                }
            }
        });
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
