package org.msn.dsl.internal.model;

import org.msn.dsl.internal.msn.Call;
import org.msn.dsl.internal.msn.Chain;
import org.msn.dsl.internal.msn.Expression;
import org.msn.dsl.internal.msn.Literal;
import org.msn.dsl.internal.msn.Negation;
import org.msn.dsl.internal.msn.ParamUse;
import org.msn.dsl.internal.msn.Power;

/** The nodes of an expression. */
public enum ExpressionKind implements Construct {
    LITERAL(Literal.class),
    PARAM(ParamUse.class),
    NEGATION(Negation.class),
    POWER(Power.class),
    CHAIN(Chain.class),
    CALL(Call.class);

    private final Class<? extends Expression> type;

    ExpressionKind(Class<? extends Expression> type) {
        this.type = type;
    }

    /**
     * The kind of an object.
     *
     * @throws IllegalArgumentException if it has no constant here
     */
    public static ExpressionKind of(Expression object) {
        return Construct.of(object, values());
    }

    @Override
    public Class<? extends Expression> type() {
        return type;
    }
}
