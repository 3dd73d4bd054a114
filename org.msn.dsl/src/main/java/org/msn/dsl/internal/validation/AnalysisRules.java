package org.msn.dsl.internal.validation;

import java.util.List;
import org.msn.dsl.internal.generator.Pieces;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.Arc;
import org.msn.dsl.internal.msn.Clause;
import org.msn.dsl.internal.msn.Demand;
import org.msn.dsl.internal.msn.Lead;
import org.msn.dsl.internal.msn.Prune;
import org.msn.dsl.internal.msn.Rate;
import org.msn.dsl.internal.msn.Report;
import org.msn.dsl.internal.msn.Weight;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.scoping.NetworkScope;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.syntax.Names;
import org.msn.dsl.internal.values.ModelFault;
import org.msn.engine.Rational;

/** The rules of an analysis that depend on values, and so must hold at every point of its sweep. */
final class AnalysisRules {
    private AnalysisRules() {}

    /** Throws a {@link ModelFault} at the first rule that is broken. */
    static void check(Analysis analysis, Pieces pieces) {
        NetworkScope network = NetworkScope.of(ModelFault.present(analysis, analysis.getNetwork()));
        long total = 0;
        for (Clause clause : analysis.getClauses()) {
            if (clause instanceof Demand demand) {
                total += pieces.amount(demand);
                if (total > org.msn.engine.Distribution.MAX_CAPACITY) {
                    throw ModelFault.at(demand, Message.TOTAL_DEMAND);
                }
                requireCommodity(demand, network, pieces);
            } else if (clause instanceof Prune prune && pieces.chains(prune) > 0) {
                requireLeads(clause, "prune", network, pieces);
            } else if (clause instanceof Report report && report.getWords().contains("currents")) {
                requireLeads(clause, "report currents", network, pieces);
            }
        }
    }

    private static void requireCommodity(Demand demand, NetworkScope network, Pieces pieces) {
        for (Rate rate : demand.getCommodity() == null ? network.ratesByCommodity() : List.<Rate>of()) {
            if (!pieces.rate(rate).byCommodity().isEmpty()) {
                throw ModelFault.at(
                        demand,
                        Message.WHICH_COMMODITY,
                        Names.write(rate.getEach().get(0).getCommodity().getName(), false),
                        rate instanceof Weight ? "weight" : "cost",
                        MsnResource.of(demand).describe(rate, Span.of(rate)));
            }
        }
    }

    private static void requireLeads(Clause clause, String what, NetworkScope network, Pieces pieces) {
        for (Arc arc : network.arcs()) {
            if (network.attribute(arc, Lead.class)
                            .map(pieces::lead)
                            .orElse(Rational.ZERO)
                            .signum()
                    == 0) {
                throw ModelFault.at(clause, Message.ZERO_LEAD, what, arc.getName());
            }
        }
    }
}
