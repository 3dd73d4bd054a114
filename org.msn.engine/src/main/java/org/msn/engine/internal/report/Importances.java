package org.msn.engine.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.msn.engine.Element;
import org.msn.engine.Importance;
import org.msn.engine.Method;
import org.msn.engine.Probability;
import org.msn.engine.Question;
import org.msn.engine.Result;
import org.msn.engine.SolverException;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.answer.ConditionalReliability;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.diagram.Diagram;
import org.msn.engine.internal.question.Components;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.question.WholeUnits;
import org.msn.engine.internal.strategy.Solution;
import org.msn.engine.internal.strategy.Strategy;
import org.msn.engine.internal.sweep.RecordedSweep;
import org.msn.engine.internal.vectors.VectorsMethod;

/** Works out how much each component matters. */
public final class Importances {
    /** Reducing and ordering a network costs about as much as this many transitions of the sweep. */
    private static final long TRANSITIONS_TO_PREPARE = 50_000;

    private Importances() {}

    public static List<Importance> of(ReportInput input, ComputeBudget compute) {
        Question question = input.question();
        Strategy strategy = input.strategy();
        Solution solution =
                strategy.method() == Method.SAMPLE ? strategy.solveExactly(question, compute) : input.solution();
        if (solution.answer().kind() != Result.Kind.EXACT) {
            throw ComputeBudget.tooLarge("it needs the exact reliability");
        }
        Chance usual = solution.answer().chance();
        ConditionalReliability indifferent = new ConditionalReliability(usual, usual);
        List<Element> components = Components.of(question.network());
        Optional<Map<String, ConditionalReliability>> atOnce =
                diagram(question, solution, components.size(), compute).map(diagram -> diagram.held(compute));
        double roundingError = Answer.roundingError(question.network());
        List<Importance> all = new ArrayList<>();
        for (Element component : components) {
            ConditionalReliability held = atOnce.map(byName -> byName.getOrDefault(component.name(), indifferent))
                    .orElseGet(() -> new ConditionalReliability(
                            holding(question, component, true, strategy, compute),
                            holding(question, component, false, strategy, compute)));
            all.add(measures(component.name(), usual, held, roundingError));
        }
        // Rounded, so that components that are alike by symmetry keep the order of the model.
        MathContext ranking = new MathContext(9);
        all.sort(Comparator.comparing((Importance importance) -> new BigDecimal(importance.birnbaum(), ranking))
                .reversed());
        return List.copyOf(all);
    }

    private static Optional<Diagram> diagram(
            Question question, Solution solution, int components, ComputeBudget compute) {
        if (solution.answer().method() != Method.SWEEP
                || Questions.positiveDemands(question).isEmpty()) {
            return solution.vectors().map(VectorsMethod::diagram);
        }
        try {
            return Optional.of(RecordedSweep.of(
                    WholeUnits.equivalent(question),
                    components * (compute.transitions() + TRANSITIONS_TO_PREPARE),
                    compute));
        } catch (SolverException e) {
            // Where the reductions gain much, it is quicker to solve twice for each component.
            compute.check();
            return Optional.empty();
        }
    }

    private static Chance holding(
            Question question, Element component, boolean atBest, Strategy strategy, ComputeBudget compute) {
        return strategy.exactly(
                Questions.like(question, Components.holding(question.network(), component, atBest), question.demands()),
                compute);
    }

    private static Importance measures(String name, Chance usual, ConditionalReliability held, double roundingError) {
        double improvement = held.best().gainOver(usual, roundingError);
        return new Importance(
                name,
                held.best().reliability(),
                held.worst().reliability(),
                held.best().gainOver(held.worst(), roundingError),
                improvement,
                ratio(improvement, usual.fails()),
                ratio(held.worst().fails(), usual.fails()),
                ratio(usual.fails(), held.best().fails()));
    }

    private static OptionalDouble ratio(double numerator, double denominator) {
        return denominator < Probability.SMALLEST ? OptionalDouble.empty() : OptionalDouble.of(numerator / denominator);
    }
}
