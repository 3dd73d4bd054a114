package org.msn.dsl.internal.model;

import org.msn.dsl.internal.msn.Budget;
import org.msn.dsl.internal.msn.Clause;
import org.msn.dsl.internal.msn.Connect;
import org.msn.dsl.internal.msn.Continuous;
import org.msn.dsl.internal.msn.Demand;
import org.msn.dsl.internal.msn.Maximize;
import org.msn.dsl.internal.msn.Minimize;
import org.msn.dsl.internal.msn.Period;
import org.msn.dsl.internal.msn.Prune;
import org.msn.dsl.internal.msn.Report;
import org.msn.dsl.internal.msn.Require;
import org.msn.dsl.internal.msn.Sweep;
import org.msn.dsl.internal.msn.Take;
import org.msn.dsl.internal.msn.Within;

/** What an analysis may hold, in the order in which the engine gets them. */
public enum ClauseKind implements Statement {
    DEMAND(Demand.class, "demand", true),
    CONNECT(Connect.class, "connect", false),
    CONTINUOUS(Continuous.class, "continuous", false),
    BUDGET(Budget.class, "budget", false),
    WITHIN(Within.class, "within", false),
    PRUNE(Prune.class, "prune", false),
    PERIOD(Period.class, "period", false),
    SWEEP(Sweep.class, "sweep", true),
    REQUIRE(Require.class, "require", false),
    TAKE(Take.class, "take", true),
    MINIMIZE(Minimize.class, "minimize", false),
    MAXIMIZE(Maximize.class, "maximize", false),
    REPORT(Report.class, "report", true);

    private final Class<? extends Clause> type;
    private final String keyword;
    private final boolean repeatable;

    ClauseKind(Class<? extends Clause> type, String keyword, boolean repeatable) {
        this.type = type;
        this.keyword = keyword;
        this.repeatable = repeatable;
    }

    /**
     * The kind of an object.
     *
     * @throws IllegalArgumentException if it has no constant here
     */
    public static ClauseKind of(Clause object) {
        return Construct.of(object, values());
    }

    @Override
    public Class<? extends Clause> type() {
        return type;
    }

    @Override
    public String keyword() {
        return keyword;
    }

    /** Tells whether an analysis may have several. */
    public boolean isRepeatable() {
        return repeatable;
    }
}
