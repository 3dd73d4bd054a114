package org.msn.dsl.internal.model;

import org.msn.dsl.internal.msn.Distribution;
import org.msn.dsl.internal.msn.DistributionUse;
import org.msn.dsl.internal.msn.Form;
import org.msn.dsl.internal.msn.Markov;
import org.msn.dsl.internal.msn.Table;

/** The ways to write a distribution. */
public enum DistributionKind implements Construct {
    TABLE(Table.class),
    MARKOV(Markov.class),
    FORM(Form.class),
    REFERENCE(DistributionUse.class);

    private final Class<? extends Distribution> type;

    DistributionKind(Class<? extends Distribution> type) {
        this.type = type;
    }

    /**
     * The kind of an object.
     *
     * @throws IllegalArgumentException if it has no constant here
     */
    public static DistributionKind of(Distribution object) {
        return Construct.of(object, values());
    }

    @Override
    public Class<? extends Distribution> type() {
        return type;
    }
}
