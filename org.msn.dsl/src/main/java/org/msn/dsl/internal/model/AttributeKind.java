package org.msn.dsl.internal.model;

import org.msn.dsl.internal.msn.Attribute;
import org.msn.dsl.internal.msn.Capacity;
import org.msn.dsl.internal.msn.Cost;
import org.msn.dsl.internal.msn.Deterioration;
import org.msn.dsl.internal.msn.Lead;
import org.msn.dsl.internal.msn.Position;
import org.msn.dsl.internal.msn.Weight;

/** What may be said of a node or an arc. */
public enum AttributeKind implements Statement {
    CAPACITY(Capacity.class, "capacity"),
    WEIGHT(Weight.class, "weight"),
    COST(Cost.class, "cost"),
    LEAD(Lead.class, "lead"),
    DETERIORATION(Deterioration.class, "deterioration"),
    POSITION(Position.class, "at");

    private final Class<? extends Attribute> type;
    private final String keyword;

    AttributeKind(Class<? extends Attribute> type, String keyword) {
        this.type = type;
        this.keyword = keyword;
    }

    /**
     * The kind of an object.
     *
     * @throws IllegalArgumentException if it has no constant here
     */
    public static AttributeKind of(Attribute object) {
        return Construct.of(object, values());
    }

    @Override
    public Class<? extends Attribute> type() {
        return type;
    }

    @Override
    public String keyword() {
        return keyword;
    }
}
