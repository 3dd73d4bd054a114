package org.msn.dsl.internal.generator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.Budget;
import org.msn.dsl.internal.msn.Clause;
import org.msn.dsl.internal.msn.Demand;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Named;
import org.msn.dsl.internal.msn.Network;
import org.msn.dsl.internal.msn.Prune;
import org.msn.dsl.internal.msn.Report;
import org.msn.dsl.internal.msn.Require;
import org.msn.dsl.internal.msn.Within;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.values.Evaluator;
import org.msn.engine.Question;
import org.msn.engine.Rational;

/** The one mapping from a valid analysis, at one point of its sweep, to the engine's question. */
public final class QuestionGenerator {
    private final Pieces pieces;

    /** Creates a generator for the point that the evaluator is set to. */
    public QuestionGenerator(Evaluator evaluator) {
        pieces = new Pieces(evaluator);
    }

    public org.msn.engine.Network network(Network network) {
        return new NetworkGenerator(network, pieces).generate();
    }

    public org.msn.engine.Demand demand(Demand demand) {
        var made =
                org.msn.engine.Demand.of(pieces.amount(demand), names(demand.getSources()), names(demand.getSinks()));
        return demand.getCommodity() == null
                ? made
                : made.withCommodity(demand.getCommodity().getName());
    }

    public Question question(Analysis analysis) {
        Question question = Question.of(
                network(analysis.getNetwork()),
                clauses(analysis, Demand.class).stream().map(this::demand).toList());
        question = clause(analysis, Budget.class)
                .map(pieces::budget)
                .map(question::withBudget)
                .orElse(question);
        question = clause(analysis, Within.class)
                .map(pieces::timeLimit)
                .map(question::withTimeLimit)
                .orElse(question);
        question = clause(analysis, Prune.class)
                .map(pieces::chains)
                .map(question::withPruning)
                .orElse(question);
        return question.withReports(clauses(analysis, Report.class).stream()
                .flatMap(report -> report.getWords().stream())
                .map(ReportWords::parse)
                .collect(Collectors.toSet()));
    }

    public Optional<Rational> requirement(Analysis analysis) {
        return clause(analysis, Require.class).map(pieces::requirement);
    }

    /** The way back: the text that a part of the question was made from. */
    public static Span origin(Analysis analysis, Question.Part part) {
        Optional<? extends Clause> clause =
                switch (part) {
                    case WHOLE -> Optional.empty();
                    case DEMANDS -> clause(analysis, Demand.class);
                    case BUDGET -> clause(analysis, Budget.class);
                    case TIME_LIMIT -> clause(analysis, Within.class);
                    case PRUNING -> clause(analysis, Prune.class);
                    case REPORTS -> clause(analysis, Report.class);
                };
        return clause.map(Span::of).orElseGet(() -> Span.ofName(analysis));
    }

    /** The word that asked for a report. */
    public static Span origin(Analysis analysis, org.msn.engine.Report report) {
        String word = ReportWords.of(report);
        Report clause = clauses(analysis, Report.class).stream()
                .filter(each -> each.getWords().contains(word))
                .findFirst()
                .orElseThrow();
        return Span.of(
                clause, MsnPackage.Literals.REPORT__WORDS, clause.getWords().indexOf(word));
    }

    public static <T extends Clause> List<T> clauses(Analysis analysis, Class<T> kind) {
        return EcoreUtil2.typeSelect(analysis.getClauses(), kind);
    }

    public static <T extends Clause> Optional<T> clause(Analysis analysis, Class<T> kind) {
        return clauses(analysis, kind).stream().findFirst();
    }

    static List<String> names(List<? extends Named> things) {
        return things.stream().map(Named::getName).toList();
    }
}
