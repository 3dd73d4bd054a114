package org.msn.dsl.internal.values;

import com.google.common.base.CharMatcher;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.model.Builtin;
import org.msn.dsl.internal.model.DistributionForm;
import org.msn.dsl.internal.model.MathFunction;
import org.msn.dsl.internal.msn.Call;
import org.msn.dsl.internal.msn.Form;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.dsl.internal.syntax.DecimalComma;

/** Finds the function or the form that a call names, and checks the number of its arguments. */
public final class BuiltinLookup {
    private BuiltinLookup() {}

    /**
     * The function that is called.
     *
     * @throws ModelFault if there is none of that name, or the number of arguments is wrong
     */
    static MathFunction function(Call call) {
        return find(call, call.getFunction(), call.getArguments().size(), MathFunction.values(), "a function");
    }

    /**
     * The form that is called.
     *
     * @throws ModelFault if there is none of that name, or the number of arguments is wrong
     */
    public static DistributionForm form(Form call) {
        return find(
                call, call.getForm(), call.getArguments().size(), DistributionForm.values(), "a form of distribution");
    }

    private static <B extends Builtin> B find(EObject use, String word, int arguments, B[] choices, String what) {
        for (B choice : choices) {
            if (choice.word().equals(word)) {
                checkArguments(use, choice, arguments);
                return choice;
            }
        }
        List<String> words = Arrays.stream(choices).map(Builtin::word).toList();
        throw ModelFault.of(
                use,
                Finding.of(Span.ofFirstWord(use), Message.UNKNOWN_WORD, word, what, Spelling.advice(word, words))
                        .fixedBy(Spelling.nearest(word, words)));
    }

    private static void checkArguments(EObject use, Builtin builtin, int arguments) {
        int wanted = 1 + CharMatcher.is(',').countIn(builtin.parameters());
        if (arguments == wanted || builtin.isVariadic()) {
            return;
        }
        List<DecimalComma> commas = arguments > wanted ? DecimalComma.in(use) : List.of();
        throw commas.isEmpty()
                ? ModelFault.at(use, Message.ARGUMENT_COUNT, builtin.word(), builtin.signature())
                : ModelFault.of(use, commas.get(commas.size() - 1).finding());
    }
}
