package org.msn.engine.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.msn.engine.Element;
import org.msn.engine.Importance;
import org.msn.engine.ImportanceRanking;
import org.msn.engine.Interval;
import org.msn.engine.Method;
import org.msn.engine.Probability;
import org.msn.engine.Question;
import org.msn.engine.Result;
import org.msn.engine.SolverException;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Bounds;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.answer.ConditionalReliability;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.connectivity.sweep.RecordedConnectivity;
import org.msn.engine.internal.diagram.Diagram;
import org.msn.engine.internal.importance.HeldSystem;
import org.msn.engine.internal.importance.ImportanceNarrowing;
import org.msn.engine.internal.question.Components;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.question.WholeUnits;
import org.msn.engine.internal.strategy.Solution;
import org.msn.engine.internal.strategy.Strategy;
import org.msn.engine.internal.sweep.RecordedSweep;
import org.msn.engine.internal.system.MonotoneSystem;

/** Works out how much each component matters: exactly if that is within reach, and otherwise with intervals. */
public final class Importances {
    /** Reducing and ordering a network costs about as much as this many transitions of the sweep. */
    private static final long TRANSITIONS_TO_PREPARE = 50_000;

    /** With its share of recording and of the passes back, or of the second solve for its component. */
    private static final double WORK_OF_A_TRANSITION = 50;

    /** For a solve that is of use only if it turns out exact. */
    private static final double ANY_PRECISION = 0.5;

    /** The share of the time that is left for exact figures, so that there is some for intervals. */
    private static final double FOR_EXACT = 0.8;

    private final Question question;
    private final Strategy strategy;
    private final Solution solution;

    private Importances(Question question, Strategy strategy, Solution solution) {
        this.question = question;
        this.strategy = strategy;
        this.solution = solution;
    }

    public static Partial<ImportanceRanking> of(ReportInput input, ComputeBudget compute) {
        Strategy strategy = input.strategy();
        Solution solution = input.solution();
        if (strategy.method() == Method.SAMPLE) {
            try {
                Solution other = new Strategy(
                                Method.AUTO, strategy.filter(), ANY_PRECISION, strategy.seed(), strategy.cache())
                        .solve(input.question(), compute.share(FOR_EXACT / 2));
                solution = other.answer().kind() == Result.Kind.EXACT ? other : solution;
            } catch (SolverException e) {
                compute.check();
            }
        }
        return new Importances(input.question(), strategy, solution).rank(compute);
    }

    /** The figures of a ranking in the form that has no intervals, which only exact ones may take. */
    public static Optional<List<Importance>> ifExact(ImportanceRanking ranking) {
        Function<Optional<Interval>, OptionalDouble> value =
                ratio -> ratio.stream().mapToDouble(Interval::value).findFirst();
        return Optional.of(ranking)
                .filter(unused -> ranking.kind() == Result.Kind.EXACT)
                .map(exact -> exact.components().stream()
                        .map(each -> new Importance(
                                each.component(),
                                each.best().value(),
                                each.worst().value(),
                                each.birnbaum().value(),
                                each.improvementPotential().value(),
                                value.apply(each.criticality()),
                                value.apply(each.riskAchievementWorth()),
                                value.apply(each.riskReductionWorth())))
                        .toList());
    }

    private Partial<ImportanceRanking> rank(ComputeBudget compute) {
        if (solution.answer().kind() == Result.Kind.EXACT) {
            try {
                Optional<Map<String, ConditionalReliability>> held = heldExactly(compute.share(FOR_EXACT));
                if (held.isPresent()) {
                    return new Partial<>(exact(solution.answer().chance(), held.get()), Optional.empty());
                }
            } catch (SolverException e) {
                compute.check();
            }
        }
        return narrowed(ImportanceNarrowing::run, compute);
    }

    /** The ranking over all draws, where those are one more variable of a system. */
    static Partial<ImportanceRanking> of(ReportInput input, MonotoneSystem withDraws, ComputeBudget compute) {
        return new Importances(input.question(), input.strategy(), input.solution())
                .narrowed(narrowing -> narrowing.run(withDraws), compute);
    }

    private Partial<ImportanceRanking> narrowed(Consumer<ImportanceNarrowing> run, ComputeBudget compute) {
        ImportanceNarrowing narrowing = new ImportanceNarrowing(question, strategy, solution.answer(), compute);
        Optional<String> shortcoming = Optional.empty();
        try {
            run.accept(narrowing);
        } catch (SolverException e) {
            if (narrowing.bestKnown().isEmpty()) {
                throw e;
            }
            shortcoming = Optional.of(String.valueOf(e.getMessage()));
        }
        return new Partial<>(
                narrowing
                        .exact()
                        .map(all -> exact(
                                solution.answer().kind() == Result.Kind.EXACT
                                        ? solution.answer().chance()
                                        : all.usual().decided(),
                                all.held()))
                        .or(() -> narrowing.bestKnown().map(known -> ranked(known.kind(), known.components())))
                        .orElseThrow(() -> ComputeBudget.tooLarge("no method can bound or estimate it")),
                shortcoming);
    }

    /** Nothing, where one decomposition or sweep for all components is the better way. */
    private Optional<Map<String, ConditionalReliability>> heldExactly(ComputeBudget compute) {
        if (Questions.positiveDemands(question).isEmpty()) {
            return Optional.of(Map.of());
        }
        if (solution.vectors().isPresent()) {
            return Optional.of(solution.vectors().get().diagram().held(compute).held());
        }
        Question whole = WholeUnits.equivalent(question);
        if (solution.answer().method() != Method.SWEEP) {
            // A decomposition for all would go through every combination of the levels that never occur.
            return HeldSystem.of(whole).hasImpossibleLevels() ? Optional.of(oneByOne(compute)) : Optional.empty();
        }
        try {
            Optional<Diagram> ofPaths = RecordedConnectivity.of(whole, compute.share(0.5));
            if (ofPaths.isPresent()) {
                return Optional.of(ofPaths.get().held(compute).held());
            }
        } catch (SolverException e) {
            compute.check();
        }
        long transitions = Components.of(question.network()).size() * (compute.transitions() + TRANSITIONS_TO_PREPARE);
        long affordable = (long) (ImportanceNarrowing.workForExact(strategy, compute) / WORK_OF_A_TRANSITION);
        try {
            return Optional.of(new RecordedSweep(whole, compute)
                    .exactly(Math.min(transitions, affordable), compute)
                    .held(compute)
                    .held());
        } catch (SolverException e) {
            // Where the reductions gain much, it is quicker to solve twice for each component.
            compute.check();
            return transitions <= affordable ? Optional.of(oneByOne(compute)) : Optional.empty();
        }
    }

    private Map<String, ConditionalReliability> oneByOne(ComputeBudget compute) {
        Map<String, ConditionalReliability> held = new HashMap<>();
        for (Element component : Components.of(question.network())) {
            held.put(
                    component.name(),
                    new ConditionalReliability(holding(component, true, compute), holding(component, false, compute)));
        }
        return held;
    }

    private Bounds holding(Element component, boolean atBest, ComputeBudget compute) {
        return Bounds.of(strategy.exactly(
                Questions.like(question, Components.holding(question.network(), component, atBest), question.demands()),
                compute));
    }

    private ImportanceRanking exact(Chance usual, Map<String, ConditionalReliability> held) {
        ConditionalReliability indifferent = new ConditionalReliability(Bounds.of(usual), Bounds.of(usual));
        double roundingError = Answer.roundingError(question.network());
        return ranked(
                Result.Kind.EXACT,
                Components.of(question.network()).stream()
                        .map(Element::name)
                        .map(name -> measures(name, usual, held.getOrDefault(name, indifferent), roundingError))
                        .toList());
    }

    static ImportanceRanking ranked(Result.Kind kind, List<ImportanceRanking.Measures> all) {
        // Rounded, so that components that are alike by symmetry keep the order of the model.
        MathContext ranking = new MathContext(9);
        return new ImportanceRanking(
                kind,
                all.stream()
                        .sorted(Comparator.comparing((ImportanceRanking.Measures each) ->
                                        new BigDecimal(each.birnbaum().value(), ranking))
                                .reversed())
                        .toList());
    }

    private static ImportanceRanking.Measures measures(
            String name, Chance usual, ConditionalReliability held, double roundingError) {
        Chance best = held.best().decided();
        Chance worst = held.worst().decided();
        double improvement = best.gainOver(usual, roundingError);
        return new ImportanceRanking.Measures(
                name,
                Interval.exactly(best.reliability()),
                Interval.exactly(worst.reliability()),
                Interval.exactly(best.gainOver(worst, roundingError)),
                Interval.exactly(improvement),
                ratio(improvement, usual.fails()),
                ratio(worst.fails(), usual.fails()),
                ratio(usual.fails(), best.fails()));
    }

    private static Optional<Interval> ratio(double numerator, double denominator) {
        return denominator < Probability.SMALLEST
                ? Optional.empty()
                : Optional.of(Interval.exactly(numerator / denominator));
    }
}
