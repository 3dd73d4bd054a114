package org.msn.dsl.internal.generator;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.msn.Budget;
import org.msn.dsl.internal.msn.Capacity;
import org.msn.dsl.internal.msn.CommodityRate;
import org.msn.dsl.internal.msn.Demand;
import org.msn.dsl.internal.msn.Deterioration;
import org.msn.dsl.internal.msn.Hazard;
import org.msn.dsl.internal.msn.Lead;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Prune;
import org.msn.dsl.internal.msn.Rate;
import org.msn.dsl.internal.msn.Require;
import org.msn.dsl.internal.msn.Weight;
import org.msn.dsl.internal.msn.Within;
import org.msn.dsl.internal.scoping.FileScope;
import org.msn.dsl.internal.values.Evaluator;
import org.msn.dsl.internal.values.ModelFault;
import org.msn.dsl.internal.values.Quantity;
import org.msn.engine.Rational;

/**
 * Evaluates each attribute, hazard and clause of a model on its own. The generator builds from these, and the
 * validators try the very same, so whatever they accept can be generated.
 */
public final class Pieces {
    private final Evaluator evaluator;

    public Pieces(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Evaluates a piece only for the {@link ModelFault} that it may throw. Other objects pass. */
    public void check(EObject piece) {
        if (piece instanceof Capacity capacity) {
            evaluator.distributions().check(capacity.getValue());
        } else if (piece instanceof Rate rate) {
            rate(rate);
        } else if (piece instanceof Lead lead) {
            lead(lead);
        } else if (piece instanceof Deterioration deterioration) {
            keeps(deterioration);
        } else if (piece instanceof Hazard hazard) {
            probability(hazard);
        } else if (piece instanceof Demand demand) {
            amount(demand);
        } else if (piece instanceof Budget budget) {
            budget(budget);
        } else if (piece instanceof Within within) {
            timeLimit(within);
        } else if (piece instanceof Prune prune) {
            chains(prune);
        } else if (piece instanceof Require require) {
            requirement(require);
        }
    }

    org.msn.engine.Distribution capacity(Capacity capacity) {
        return evaluator
                .distributions()
                .check(capacity.getValue())
                .distribution()
                .get();
    }

    /** A commodity that is not listed has the usual rate. Where all have the same, so has a demand that names none. */
    public org.msn.engine.Rate rate(Rate rate) {
        Quantity quantity = rate instanceof Weight ? Quantity.WEIGHT : Quantity.COST;
        if (rate.getAll() != null) {
            return org.msn.engine.Rate.uniform(evaluator.get(quantity, rate.getAll()));
        }
        Map<String, Rational> listed = new HashMap<>();
        for (CommodityRate each : rate.getEach()) {
            listed.put(
                    ModelFault.present(each, each.getCommodity()).getName(), evaluator.get(quantity, each.getValue()));
        }
        Rational usual = rate instanceof Weight ? Rational.ONE : Rational.ZERO;
        Set<Rational> different = FileScope.of(rate).names(MsnPackage.Literals.COMMODITY).all().stream()
                .map(commodity -> listed.getOrDefault(commodity.getName(), usual))
                .collect(Collectors.toSet());
        return different.size() == 1
                ? org.msn.engine.Rate.uniform(different.iterator().next())
                : new org.msn.engine.Rate(listed, usual);
    }

    public Rational lead(Lead lead) {
        return evaluator.get(Quantity.LEAD, lead.getValue());
    }

    Rational keeps(Deterioration deterioration) {
        return deterioration.isKeeps()
                ? evaluator.get(Quantity.KEPT, deterioration.getShare())
                : Rational.ONE.minus(evaluator.get(Quantity.LOST, deterioration.getShare()));
    }

    Rational probability(Hazard hazard) {
        return evaluator.get(Quantity.PROBABILITY, hazard.getProbability());
    }

    public long amount(Demand demand) {
        return evaluator.whole(Quantity.DEMAND, demand.getAmount());
    }

    Rational budget(Budget budget) {
        return evaluator.get(Quantity.BUDGET, budget.getValue());
    }

    Rational timeLimit(Within within) {
        return evaluator.get(Quantity.TIME, within.getValue());
    }

    public int chains(Prune prune) {
        return (int) evaluator.whole(Quantity.CHAINS, prune.getValue());
    }

    public Rational requirement(Require require) {
        return evaluator.get(Quantity.PROBABILITY, require.getValue());
    }
}
