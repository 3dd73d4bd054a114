package org.msn.dsl.internal.model;

import org.msn.dsl.internal.msn.Adds;
import org.msn.dsl.internal.msn.Averts;
import org.msn.dsl.internal.msn.Effect;
import org.msn.dsl.internal.msn.Sets;

/** What an option may do. */
public enum EffectKind implements Statement {
    ADDS(Adds.class, "adds"),
    SETS(Sets.class, "sets"),
    AVERTS(Averts.class, "averts");

    private final Class<? extends Effect> type;
    private final String keyword;

    EffectKind(Class<? extends Effect> type, String keyword) {
        this.type = type;
        this.keyword = keyword;
    }

    /**
     * The kind of an object.
     *
     * @throws IllegalArgumentException if it has no constant here
     */
    public static EffectKind of(Effect object) {
        return Construct.of(object, values());
    }

    @Override
    public Class<? extends Effect> type() {
        return type;
    }

    @Override
    public String keyword() {
        return keyword;
    }
}
