package org.msn.dsl.internal.values;

import com.google.common.base.CharMatcher;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.dsl.internal.syntax.DecimalComma;

/** Finds the function or the form that a call names, and checks the number of its arguments. */
final class BuiltinLookup {
    private BuiltinLookup() {}

    static <B extends Builtin> B find(EObject use, String word, int arguments, B[] choices, String what) {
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
