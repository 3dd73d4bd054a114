package org.msn.dsl.internal.validation;

import java.util.HashMap;
import java.util.Map;
import org.msn.dsl.internal.generator.AnalysisLowering;
import org.msn.dsl.internal.generator.AttributeLowering;
import org.msn.dsl.internal.generator.Evaluation;
import org.msn.dsl.internal.generator.Term;
import org.msn.dsl.internal.model.AttributeKind;
import org.msn.dsl.internal.model.Clauses;
import org.msn.dsl.internal.model.ReportWords;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.Arc;
import org.msn.dsl.internal.msn.Clause;
import org.msn.dsl.internal.msn.Connect;
import org.msn.dsl.internal.msn.Demand;
import org.msn.dsl.internal.msn.Lead;
import org.msn.dsl.internal.msn.Prune;
import org.msn.dsl.internal.msn.Rate;
import org.msn.dsl.internal.msn.Report;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.scoping.NetworkScope;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.syntax.Names;
import org.msn.dsl.internal.values.ModelFault;
import org.msn.engine.Rational;

/** The rules of an analysis that depend on values, and so must hold at every point of its sweep. */
final class AnalysisRules {
    private final Analysis analysis;
    private final NetworkScope network;

    // What is lowered for one point serves the others too.
    private final Map<Demand, Term<Rational>> amounts = new HashMap<>();
    private final Map<Rate, Term<org.msn.engine.Rate>> rates = new HashMap<>();
    private final Map<Lead, Term<Rational>> leads = new HashMap<>();

    AnalysisRules(Analysis analysis) {
        this.analysis = analysis;
        network = NetworkScope.of(ModelFault.present(analysis, analysis.getNetwork()));
    }

    /** Throws a {@link ModelFault} at the first rule that is broken. */
    void check(Evaluation at) {
        if (Clauses.first(analysis, Connect.class).isPresent()) {
            // The clauses that these rules are about are errors in themselves there.
            return;
        }
        Rational total = Rational.ZERO;
        boolean ratesAreUniform = false;
        for (Clause clause : analysis.getClauses()) {
            if (clause instanceof Demand demand) {
                total = total.plus(amounts.computeIfAbsent(demand, AnalysisLowering::amount)
                        .evaluate(at));
                if (total.compareTo(Rational.of(org.msn.engine.Distribution.MAX_CAPACITY)) > 0) {
                    throw ModelFault.at(demand, Message.TOTAL_DEMAND);
                }
                if (demand.getCommodity() == null && !ratesAreUniform) {
                    requireUniformRates(demand, at);
                    ratesAreUniform = true;
                }
            } else if (clause instanceof Prune prune
                    && AnalysisLowering.chains(prune).evaluate(at) > 0) {
                requireLeads(clause, "prune", at);
            } else if (clause instanceof Report report
                    && report.getWords().contains(ReportWords.of(org.msn.engine.Report.CURRENTS))) {
                requireLeads(clause, "report currents", at);
            }
        }
    }

    private void requireUniformRates(Demand demand, Evaluation at) {
        for (Rate rate : network.ratesByCommodity()) {
            if (!rates.computeIfAbsent(rate, AttributeLowering::rate)
                    .evaluate(at)
                    .byCommodity()
                    .isEmpty()) {
                throw ModelFault.at(
                        demand,
                        Message.WHICH_COMMODITY,
                        Names.write(rate.getEach().get(0).getCommodity().getName(), false),
                        AttributeKind.of(rate).keyword(),
                        MsnResource.of(demand).describe(rate, Span.of(rate)));
            }
        }
    }

    private void requireLeads(Clause clause, String what, Evaluation at) {
        for (Arc arc : network.arcs()) {
            Rational lead = network.attribute(arc, Lead.class)
                    .map(stated -> leads.computeIfAbsent(stated, AttributeLowering::lead)
                            .evaluate(at))
                    .orElse(Rational.ZERO);
            if (lead.signum() == 0) {
                throw ModelFault.at(clause, Message.ZERO_LEAD, what, arc.getName());
            }
        }
    }
}
