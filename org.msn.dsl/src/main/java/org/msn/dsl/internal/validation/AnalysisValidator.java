package org.msn.dsl.internal.validation;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.msn.dsl.internal.generator.Pieces;
import org.msn.dsl.internal.generator.QuestionGenerator;
import org.msn.dsl.internal.generator.ReportWords;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.Budget;
import org.msn.dsl.internal.msn.Clause;
import org.msn.dsl.internal.msn.Cost;
import org.msn.dsl.internal.msn.Demand;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Node;
import org.msn.dsl.internal.msn.Report;
import org.msn.dsl.internal.msn.Sweep;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.dsl.internal.scoping.NetworkScope;
import org.msn.dsl.internal.values.Evaluator;

/** Checks that the clauses of an analysis make one question. */
public class AnalysisValidator extends TopicValidator {
    @Check
    public void clausesFitTogether(Analysis analysis) {
        if (QuestionGenerator.clause(analysis, Demand.class).isEmpty()) {
            report(Span.ofName(analysis), Message.NO_DEMAND, analysis.getName());
        }
        List<Clause> single = analysis.getClauses().stream()
                .filter(clause -> !(clause instanceof Demand || clause instanceof Sweep || clause instanceof Report))
                .toList();
        requireOnce(single, Clause::eClass, this::keyword);
        attempt(() -> AnalysisRules.check(analysis, new Pieces(Evaluator.of(analysis))));
    }

    @Check
    public void endsAreApart(Demand demand) {
        Set<Node> sources = distinct(demand, MsnPackage.Literals.DEMAND__SOURCES, demand.getSources());
        distinct(demand, MsnPackage.Literals.DEMAND__SINKS, demand.getSinks()).stream()
                .filter(sources::contains)
                .findFirst()
                .ifPresent(node -> report(
                        Span.of(
                                demand,
                                MsnPackage.Literals.DEMAND__SINKS,
                                demand.getSinks().indexOf(node)),
                        Message.SOURCE_IS_SINK,
                        node.getName()));
    }

    private Set<Node> distinct(Demand demand, EStructuralFeature feature, List<Node> nodes) {
        Set<Node> seen = new LinkedHashSet<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (!seen.add(nodes.get(i))) {
                report(
                        Span.of(demand, feature, i),
                        Message.LISTED_TWICE,
                        nodes.get(i).getName());
            }
        }
        return seen;
    }

    @Check
    public void wordsAreKnown(Report clause) {
        int demands = QuestionGenerator.clauses((Analysis) clause.eContainer(), Demand.class)
                .size();
        List<INode> nodes = NodeModelUtils.findNodesForFeature(clause, MsnPackage.Literals.REPORT__WORDS);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < nodes.size(); i++) {
            String word = clause.getWords().get(i);
            Span span = Span.of(nodes.get(i));
            if (!ReportWords.ALL.contains(word)) {
                report(Finding.of(span, Message.UNKNOWN_WORD, word, "a report", Spelling.advice(word, ReportWords.ALL))
                        .fixedBy(Spelling.nearest(word, ReportWords.ALL)));
            } else if (!seen.add(word)) {
                report(span, Message.LISTED_TWICE, word);
            } else if (word.equals("throughput") && demands > 1) {
                report(span, Message.THROUGHPUT_OF_MANY, demands);
            }
        }
    }

    @Check
    public void budgetHasCosts(Budget budget) {
        NetworkScope.around(budget)
                .filter(network ->
                        NetworkScope.of(network).attributesInUse(Cost.class).isEmpty())
                .ifPresent(network -> report(Span.of(budget), Message.IDLE_BUDGET, network.getName()));
    }
}
