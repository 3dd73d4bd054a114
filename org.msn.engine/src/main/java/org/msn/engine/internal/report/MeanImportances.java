package org.msn.engine.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.msn.engine.Element;
import org.msn.engine.Hazard;
import org.msn.engine.ImportanceRanking;
import org.msn.engine.Method;
import org.msn.engine.Network;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.Result;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Bounds;
import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.average.Scenario;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.draws.Mixture;
import org.msn.engine.internal.question.Components;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.system.MonotoneSystem;

/** The importance of hazards, and that of components where something is drawn. */
public final class MeanImportances {
    private final ReportInput input;
    private final Question question;
    private final Answer usual;
    private final ComputeBudget compute;
    private final Map<String, HeldFigures> held = new LinkedHashMap<>();
    private Optional<String> shortcoming = Optional.empty();

    private MeanImportances(ReportInput input, ComputeBudget compute) {
        this.input = input;
        this.compute = compute;
        question = input.mixture().drawn().question();
        usual = input.solution().answer();
    }

    /** Each hazard is held absent and present. What that leaves in doubt shows in the intervals. */
    public static ImportanceRanking ofHazards(ReportInput input, ComputeBudget compute) {
        MeanImportances means = new MeanImportances(input, compute);
        means.holdEach(
                means.question.network().hazards().stream().map(Hazard::name).toList(),
                (name, atBest) -> network -> Components.changing(
                        network,
                        capacity -> capacity,
                        hazard -> !hazard.name().equals(name)
                                ? hazard.probability()
                                : atBest ? Rational.ZERO : Rational.ONE));
        return means.ranking();
    }

    /**
     * A ranking for each scenario if those are few, one for all if they are a ladder, or else two means for each
     * component.
     */
    public static Partial<ImportanceRanking> ofComponents(ReportInput input, ComputeBudget compute) {
        List<Scenario> scenarios = input.mixture().drawn().draws(compute).scenarios();
        if (scenarios.size() == 1) {
            return Importances.of(input, compute);
        }
        Answer usual = input.solution().answer();
        // A mean for each component is quick only where one distribution of the flow serves all the draws.
        boolean bySystem = scenarios.size() > Mixture.FEW_SCENARIOS
                && (usual.kind() != Result.Kind.EXACT || usual.method() == Method.DECOMPOSE);
        Optional<MonotoneSystem> system = bySystem ? input.mixture().drawn().asSystem(compute) : Optional.empty();
        if (system.isPresent()) {
            return Importances.of(input, system.get(), compute);
        }
        MeanImportances means = new MeanImportances(input, compute);
        List<String> names = Components.of(means.question.network()).stream()
                .map(Element::name)
                .toList();
        names.forEach(name -> means.held.put(name, HeldFigures.NONE));
        if (scenarios.size() <= Math.max(Mixture.FEW_SCENARIOS, names.size())) {
            means.rankEach(scenarios);
        } else {
            means.holdEach(
                    names,
                    (name, atBest) -> network -> Components.holding(
                            network,
                            Components.elements(network)
                                    .filter(element -> element.name().equals(name))
                                    .findFirst()
                                    .orElseThrow(),
                            atBest));
        }
        return new Partial<>(means.ranking(), means.shortcoming);
    }

    private void rankEach(List<Scenario> scenarios) {
        for (int index = 0; index < scenarios.size(); index++) {
            Scenario scenario = scenarios.get(index);
            ComputeBudget part = compute.oneOf(scenarios.size(), scenarios.size() - index);
            ReportInput own = input.about(scenario.question(), part.share(0.5));
            Partial<ImportanceRanking> ranking = Importances.of(own, part);
            shortcoming = shortcoming.or(ranking::shortcoming);
            for (ImportanceRanking.Measures measures : ranking.value().components()) {
                held.merge(
                        measures.component(),
                        HeldFigures.of(own.solution().answer(), ranking.value().kind(), measures),
                        (sum, more) -> sum.plus(more, scenario.probability()));
            }
        }
    }

    private void holdEach(List<String> names, BiFunction<String, Boolean, UnaryOperator<Network>> holding) {
        SideQuestions side = new SideQuestions(input, 2 * names.size(), compute);
        double roundingError = Answer.roundingError(question.network());
        for (String name : names) {
            Answer best = side.answer(Questions.onNetwork(question, holding.apply(name, true)))
                    .orElseGet(usual::asLowerBound);
            Answer worst = side.answer(Questions.onNetwork(question, holding.apply(name, false)))
                    .orElseGet(() -> Answer.bounds(Method.AUTO, Bounds.UNKNOWN, 0));
            held.put(name, HeldFigures.of(usual, best, worst, roundingError));
        }
        shortcoming = side.shortcoming();
    }

    private ImportanceRanking ranking() {
        return Importances.ranked(
                held.values().stream().map(HeldFigures::kind).reduce(usual.kind(), Figure::weaker),
                held.entrySet().stream()
                        .map(each -> each.getValue().measures(each.getKey(), usual.fails()))
                        .toList());
    }
}
