package org.msn.dsl.internal.model;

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

    @Override
    public String parameters() {
        return parameters;
    }
}
