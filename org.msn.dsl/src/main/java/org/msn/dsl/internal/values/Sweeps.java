package org.msn.dsl.internal.values;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.msn.dsl.internal.model.Clauses;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.msn.Sweep;
import org.msn.dsl.internal.problems.InputLimits;
import org.msn.dsl.internal.problems.Message;
import org.msn.engine.Rational;

/** The points at which an analysis is run. */
public final class Sweeps {
    private Sweeps() {}

    public static List<Sweep> of(Analysis analysis) {
        return Clauses.all(analysis, Sweep.class);
    }

    /**
     * Every combination of the swept values, the last sweep varying fastest. Without a sweep, one empty point.
     *
     * @throws ModelFault if a sweep is wrong, or there are too many points
     */
    public static List<Map<Param, Value>> points(Analysis analysis, Evaluator evaluator) {
        List<Map<Param, Value>> points = List.of(Map.of());
        for (Sweep sweep : of(analysis)) {
            Param param = ModelFault.present(sweep, sweep.getParam());
            List<Value> values = evaluator.isSet(param) ? List.of(evaluator.param(param)) : values(sweep, evaluator);
            if ((long) points.size() * values.size() > InputLimits.SWEEP_POINTS) {
                throw tooMany(sweep);
            }
            List<Map<Param, Value>> extended = new ArrayList<>();
            for (Map<Param, Value> point : points) {
                for (Value value : values) {
                    Map<Param, Value> next = new LinkedHashMap<>(point);
                    next.put(param, value);
                    extended.add(next);
                }
            }
            points = extended;
        }
        return points;
    }

    /**
     * The values of one sweep.
     *
     * @throws ModelFault if one is undefined, or the range never ends or is too long
     */
    public static List<Value> values(Sweep sweep, Evaluator evaluator) {
        if (sweep.getLast() == null) {
            return sweep.getValues().stream()
                    .map(Formula::of)
                    .map(evaluator::value)
                    .toList();
        }
        Value first = evaluator.value(Formula.of(sweep.getValues().get(0)));
        Value last = evaluator.value(Formula.of(sweep.getLast()));
        Value step =
                sweep.getStep() == null ? Value.exactly(Rational.ONE) : evaluator.value(Formula.of(sweep.getStep()));
        if (step.number().signum() == 0) {
            throw ModelFault.at(sweep.getStep(), Message.ZERO_STEP);
        }
        Arithmetic arithmetic = new Arithmetic(sweep);
        Rational steps =
                arithmetic.dividedBy(arithmetic.minus(last, first), step).settled();
        if (steps.signum() < 0) {
            throw ModelFault.at(
                    sweep, Message.WRONG_WAY, first, last, step.number().signum() > 0 ? "negative" : "positive");
        }
        if (steps.compareTo(Rational.of(InputLimits.SWEEP_POINTS)) >= 0) {
            throw tooMany(sweep);
        }
        return IntStream.rangeClosed(0, steps.floor().intValueExact())
                .mapToObj(i -> arithmetic.plus(first, arithmetic.times(step, Value.exactly(Rational.of(i)))))
                .toList();
    }

    /** A point as in "d = 3, p = 0.9". */
    public static String describe(Map<Param, Value> point) {
        return point.entrySet().stream()
                .map(entry -> entry.getKey().getName() + " = " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    private static ModelFault tooMany(Sweep sweep) {
        return ModelFault.at(sweep, Message.TOO_MANY_POINTS, InputLimits.SWEEP_POINTS);
    }
}
