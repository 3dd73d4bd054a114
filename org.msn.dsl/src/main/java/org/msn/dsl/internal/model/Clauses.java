package org.msn.dsl.internal.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.Choice;
import org.msn.dsl.internal.msn.Clause;
import org.msn.dsl.internal.msn.Continuous;
import org.msn.dsl.internal.msn.Maximize;
import org.msn.dsl.internal.msn.Minimize;
import org.msn.dsl.internal.msn.Report;
import org.msn.dsl.internal.msn.Take;

/** Picks the clauses of one type from an analysis. */
public final class Clauses {
    private Clauses() {}

    public static <T extends Clause> List<T> all(Analysis analysis, Class<T> type) {
        return EcoreUtil2.typeSelect(analysis.getClauses(), type);
    }

    /** Tells whether the analysis that holds a clause lets amounts be fractions. */
    public static boolean isContinuous(Clause clause) {
        return ((Analysis) clause.eContainer()).getClauses().stream().anyMatch(Continuous.class::isInstance);
    }

    public static <T extends Clause> Optional<T> first(Analysis analysis, Class<T> type) {
        return all(analysis, type).stream().findFirst();
    }

    /** Tells whether an analysis lists the word of a report. */
    public static boolean asksFor(Analysis analysis, String word) {
        return all(analysis, Report.class).stream()
                .anyMatch(clause -> clause.getWords().contains(word));
    }

    /** The first clause that asks for a search among the options. */
    public static Optional<Clause> goal(Analysis analysis) {
        return analysis.getClauses().stream()
                .filter(clause -> clause instanceof Minimize || clause instanceof Maximize)
                .findFirst();
    }

    /** The options that an analysis takes, over all its clauses. */
    public static List<Choice> choices(Analysis analysis) {
        return all(analysis, Take.class).stream()
                .flatMap(take -> take.getChoices().stream())
                .toList();
    }
}
