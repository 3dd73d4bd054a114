package org.msn.dsl.internal.values;

import org.msn.dsl.internal.msn.Call;

/** The functions of expressions. */
public enum MathFunction implements Builtin {
    EXP("x"),
    LOG("x"),
    SQRT("x"),
    MIN("a, b, ..."),
    MAX("a, b, ..."),
    FLOOR("x"),
    CEIL("x");

    private final String parameters;

    MathFunction(String parameters) {
        this.parameters = parameters;
    }

    /**
     * The one that is called.
     *
     * @throws ModelFault if there is none of that name, or the number of arguments is wrong
     */
    public static MathFunction of(Call call) {
        return BuiltinLookup.find(call, call.getFunction(), call.getArguments().size(), values(), "a function");
    }

    @Override
    public String parameters() {
        return parameters;
    }
}
