package org.msn.dsl.internal.values;

import org.msn.dsl.internal.msn.Form;

/** The distributions that are written as a call. */
public enum DistributionForm implements Builtin {
    FIXED("capacity"),
    BINARY("capacity, probability"),
    BINOMIAL("units, probability"),
    REPAIRABLE("units, hours up, hours down");

    private final String parameters;

    DistributionForm(String parameters) {
        this.parameters = parameters;
    }

    /**
     * The one that is called.
     *
     * @throws ModelFault if there is none of that name, or the number of arguments is wrong
     */
    public static DistributionForm of(Form call) {
        return BuiltinLookup.find(call, call.getForm(), call.getArguments().size(), values(), "a form of distribution");
    }

    @Override
    public String parameters() {
        return parameters;
    }
}
