package org.msn.dsl.internal.values;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.msn.Call;
import org.msn.dsl.internal.msn.Form;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.dsl.internal.syntax.DecimalComma;

/** The functions and the forms of distribution. Their names are no keywords, so they stay free for models to use. */
public enum Builtin {
    EXP(false, "x"),
    LOG(false, "x"),
    SQRT(false, "x"),
    MIN(false, "a, b, ..."),
    MAX(false, "a, b, ..."),
    FLOOR(false, "x"),
    CEIL(false, "x"),
    FIXED(true, "capacity"),
    BINARY(true, "capacity, probability"),
    BINOMIAL(true, "units, probability");

    private final boolean form;
    private final String parameters;

    Builtin(boolean form, String parameters) {
        this.form = form;
        this.parameters = parameters;
    }

    public static List<Builtin> functions() {
        return Arrays.stream(values()).filter(builtin -> !builtin.form).toList();
    }

    public static List<Builtin> forms() {
        return Arrays.stream(values()).filter(builtin -> builtin.form).toList();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String signature() {
        return word() + "(" + parameters + ")";
    }

    static Builtin of(Call call) {
        return find(call, call.getFunction(), functions(), "a function")
                .checked(call, call.getArguments().size());
    }

    static Builtin of(Form form) {
        return find(form, form.getForm(), forms(), "a form of distribution")
                .checked(form, form.getArguments().size());
    }

    private static Builtin find(EObject use, String word, List<Builtin> choices, String what) {
        List<String> words = choices.stream().map(Builtin::word).toList();
        if (!words.contains(word)) {
            throw ModelFault.of(
                    use,
                    Finding.of(Span.ofFirstWord(use), Message.UNKNOWN_WORD, word, what, Spelling.advice(word, words))
                            .fixedBy(Spelling.nearest(word, words)));
        }
        return choices.get(words.indexOf(word));
    }

    private Builtin checked(EObject use, int arguments) {
        int wanted = 1 + (int) parameters.chars().filter(c -> c == ',').count();
        if (arguments == wanted || parameters.endsWith("...")) {
            return this;
        }
        List<DecimalComma> commas = arguments > wanted ? DecimalComma.in(use) : List.of();
        throw commas.isEmpty()
                ? ModelFault.at(use, Message.ARGUMENT_COUNT, word(), signature())
                : ModelFault.of(use, commas.get(commas.size() - 1).finding());
    }
}
