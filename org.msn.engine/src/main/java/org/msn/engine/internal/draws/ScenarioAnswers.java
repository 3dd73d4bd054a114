package org.msn.engine.internal.draws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.msn.engine.Method;
import org.msn.engine.Result;
import org.msn.engine.SolverException;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Bounds;
import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.average.Scenario;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.strategy.Strategy;

/** The answers to all scenarios, each by the methods for a question with nothing drawn. */
record ScenarioAnswers(List<Scenario> scenarios, List<Answer> answers, Optional<SolverException> obstacle) {
    /** Each gets its share of the time. One that comes to nothing in it may be anything. */
    static ScenarioAnswers best(List<Scenario> scenarios, Strategy strategy, ComputeBudget compute) {
        List<Answer> answers = new ArrayList<>();
        Optional<SolverException> obstacle = Optional.empty();
        for (Scenario scenario : scenarios) {
            try {
                answers.add(strategy.solve(
                                scenario.question(), compute.oneOf(scenarios.size(), scenarios.size() - answers.size()))
                        .answer());
            } catch (SolverException e) {
                if (e.reason() == SolverException.Reason.UNSUPPORTED || strategy.method() == Method.VECTORS) {
                    throw e;
                }
                obstacle = Optional.of(e);
                answers.add(Answer.bounds(Method.AUTO, Bounds.UNKNOWN, 0));
            }
            compute.progress((double) answers.size() / scenarios.size());
        }
        return new ScenarioAnswers(scenarios, answers, obstacle);
    }

    static ScenarioAnswers of(List<Scenario> scenarios, FlowCurves curves) {
        return new ScenarioAnswers(
                scenarios,
                Arrays.stream(curves.chances)
                        .map(chance -> Answer.of(
                                Method.SWEEP, Figure.exactly(chance.works()), Figure.exactly(chance.fails()), 0))
                        .toList(),
                Optional.empty());
    }

    /** One scenario for all that were given the very same answer, with the probability of them all. */
    List<Scenario> representatives() {
        IdentityHashMap<Answer, Integer> places = new IdentityHashMap<>();
        List<Scenario> merged = new ArrayList<>();
        for (int index = 0; index < answers.size(); index++) {
            Scenario scenario = scenarios.get(index);
            Integer place = places.putIfAbsent(answers.get(index), merged.size());
            if (place == null) {
                merged.add(scenario);
            } else {
                Scenario first = merged.get(place);
                merged.set(place, new Scenario(first.question(), first.probability() + scenario.probability()));
            }
        }
        return merged;
    }

    /** The mean, which goes by the method of the scenario that fails most. */
    Answer mean() {
        Method method = IntStream.range(0, answers.size())
                .boxed()
                .filter(index -> answers.get(index).method() != Method.AUTO)
                .max(Comparator.comparingDouble(index -> scenarios.get(index).probability()
                        * answers.get(index).unreliability().value()))
                .map(index -> answers.get(index).method())
                .orElseThrow(() -> obstacle.orElseThrow());
        return Answer.of(
                method,
                mean(Answer::works),
                mean(Answer::fails),
                Answer.roundingError(scenarios.get(0).question().network()));
    }

    private Figure mean(Function<Answer, Figure> side) {
        Sum value = Sum.create();
        Sum lower = Sum.create();
        Sum upper = Sum.create();
        Result.Kind kind = Result.Kind.EXACT;
        for (int index = 0; index < answers.size(); index++) {
            Figure figure = side.apply(answers.get(index));
            double chance = scenarios.get(index).probability();
            value.add(chance * figure.value());
            lower.add(chance * figure.lower());
            upper.add(figure.upper() == 0 ? 0 : Math.max(Double.MIN_VALUE, chance * figure.upper()));
            kind = Figure.weaker(kind, figure.kind());
        }
        return new Figure(kind, value.getAsDouble(), lower.getAsDouble(), upper.getAsDouble());
    }
}
