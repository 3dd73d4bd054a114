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
import org.msn.engine.internal.Answer;
import org.msn.engine.internal.Chance;
import org.msn.engine.internal.Components;
import org.msn.engine.internal.Held;
import org.msn.engine.internal.Questions;
import org.msn.engine.internal.Solution;
import org.msn.engine.internal.Strategy;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.diagram.Diagram;
import org.msn.engine.internal.sweep.RecordedSweep;
import org.msn.engine.internal.vectors.VectorsMethod;

/** Works out how much each component matters. */
final class Importances {
    /** Reducing and ordering a network costs about as much as this many transitions of the sweep. */
    private static final long TRANSITIONS_TO_PREPARE = 50_000;

    private Importances() {}

    static List<Importance> of(Question question, Strategy strategy, Solution found, Watch watch) {
        Solution solution = strategy.method() == Method.SAMPLE ? strategy.solveExactly(question, watch) : found;
        if (solution.answer().kind() != Result.Kind.EXACT) {
            throw Watch.tooLarge("it needs the exact reliability");
        }
        Chance usual = solution.answer().chance();
        Held indifferent = new Held(usual, usual);
        List<Element> components = Components.of(question.network());
        Optional<Map<String, Held>> atOnce =
                diagram(question, solution, components.size(), watch).map(diagram -> diagram.held(watch));
        double roundingError = Answer.roundingError(question.network());
        List<Importance> all = new ArrayList<>();
        for (Element component : components) {
            Held held = atOnce.map(byName -> byName.getOrDefault(component.name(), indifferent))
                    .orElseGet(() -> new Held(
                            holding(question, component, true, strategy, watch),
                            holding(question, component, false, strategy, watch)));
            all.add(measures(component.name(), usual, held, roundingError));
        }
        // Rounded, so that components that are alike by symmetry keep the order of the model.
        MathContext ranking = new MathContext(9);
        all.sort(Comparator.comparing((Importance importance) -> new BigDecimal(importance.birnbaum(), ranking))
                .reversed());
        return List.copyOf(all);
    }

    private static Optional<Diagram> diagram(Question question, Solution solution, int components, Watch watch) {
        if (solution.answer().method() != Method.SWEEP
                || Questions.positiveDemands(question).isEmpty()) {
            return solution.vectors().map(VectorsMethod::diagram);
        }
        try {
            return Optional.of(
                    RecordedSweep.of(question, components * (watch.transitions() + TRANSITIONS_TO_PREPARE), watch));
        } catch (SolverException e) {
            // Where the reductions gain much, it is quicker to solve twice for each component.
            watch.check();
            return Optional.empty();
        }
    }

    private static Chance holding(
            Question question, Element component, boolean atBest, Strategy strategy, Watch watch) {
        return strategy.exactly(
                Questions.like(question, Components.holding(question.network(), component, atBest), question.demands()),
                watch);
    }

    private static Importance measures(String name, Chance usual, Held held, double roundingError) {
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
