package org.msn.dsl.internal.values;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Row;
import org.msn.dsl.internal.msn.Table;
import org.msn.dsl.internal.msn.WeightedRow;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Fix;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.engine.Distribution;
import org.msn.engine.Rational;

/** Checks tables of probabilities. */
public final class Tables {
    /** Printed tables are rounded. One that is this near to a sum of 1 is rescaled. */
    private static final Rational TOLERANCE = Rational.parse("1e-9");

    private Tables() {}

    public static boolean isNearlyOne(Rational sum) {
        return sum.compareTo(Rational.ONE.minus(TOLERANCE)) >= 0 && sum.compareTo(Rational.ONE.plus(TOLERANCE)) <= 0;
    }

    /**
     * A lowered row.
     *
     * @param weight its probability or its weight, unless it takes the rest
     */
    public record Level(Row row, Formula capacity, Optional<Formula> weight) {}

    /** What the numbers after the colons stand for. */
    public static Quantity weightOf(boolean normalized) {
        return normalized ? Quantity.ROW_WEIGHT : Quantity.PROBABILITY;
    }

    /**
     * The weight of each capacity.
     *
     * @throws ModelFault if a row is wrong, or the rows do not make a distribution
     */
    public static Map<Long, Rational> weights(Table table, List<Level> levels, Evaluator evaluator) {
        Set<Long> capacities = byCapacity(levels, evaluator).keySet();
        Iterator<Rational> inOrder = weights(
                        table, table.isNormalized(), table.getRows(), Lists.transform(levels, Level::weight), evaluator)
                .iterator();
        Map<Long, Rational> weights = new HashMap<>();
        capacities.forEach(capacity -> weights.put(capacity, inOrder.next()));
        return weights;
    }

    /**
     * The weight of each row, for a table of capacities or of draws.
     *
     * @param written the formula of each row, unless it takes the rest
     */
    static List<Rational> weights(
            EObject table,
            boolean normalized,
            List<? extends WeightedRow> rows,
            List<Optional<Formula>> written,
            Evaluator evaluator) {
        List<Rational> weights = new ArrayList<>();
        Value sum = Value.exactly(Rational.ZERO);
        int rest = -1;
        for (int index = 0; index < rows.size(); index++) {
            WeightedRow row = rows.get(index);
            if (!row.isRest()) {
                Value weight = evaluator.value(written.get(index).orElseThrow());
                weights.add(weightOf(normalized).check(weight, row.getProbability()));
                sum = new Arithmetic(row).plus(sum, weight);
            } else if (normalized) {
                throw ModelFault.at(row, Message.NORMALIZED_REST);
            } else if (rest >= 0) {
                throw ModelFault.at(row, Message.REST_TWICE, where(rows.get(rest)));
            } else {
                rest = index;
            }
        }
        if (rest >= 0) {
            weights.add(rest, leftOver(sum, rows.get(rest)));
        } else {
            requireSum(table, normalized, rows.get(rows.size() - 1), sum.number());
        }
        return weights;
    }

    private static Map<Long, Level> byCapacity(List<Level> levels, Evaluator evaluator) {
        Map<Long, Level> rows = new LinkedHashMap<>();
        for (Level level : levels) {
            Row row = level.row();
            long capacity = evaluator
                    .get(Quantity.CAPACITY, level.capacity())
                    .numerator()
                    .longValueExact();
            Level earlier = rows.putIfAbsent(capacity, level);
            if (earlier != null) {
                throw ModelFault.at(row, Message.LEVEL_TWICE, capacity, where(earlier.row()));
            }
            if (rows.size() - (rows.containsKey(0L) ? 1 : 0) > Distribution.MAX_LEVELS) {
                throw ModelFault.at(row, Message.TOO_MANY_LEVELS, Distribution.MAX_LEVELS);
            }
        }
        return rows;
    }

    private static Rational leftOver(Value sum, WeightedRow rest) {
        if (sum.settled().compareTo(Rational.ONE) > 0) {
            throw ModelFault.at(rest, Message.NEGATIVE_REST, sum);
        }
        Rational left = Rational.ONE.minus(sum.number());
        return left.signum() < 0 ? Rational.ZERO : left;
    }

    private static void requireSum(EObject table, boolean normalized, WeightedRow last, Rational sum) {
        if (normalized) {
            if (sum.signum() == 0) {
                throw ModelFault.at(table, Message.NOTHING_TO_NORMALIZE);
            }
        } else if (!isNearlyOne(sum)) {

            throw ModelFault.of(
                    table,
                    Finding.of(Span.of(table), Message.TABLE_SUM, Value.show(sum))
                            .withFix(new Fix(
                                    "Give the last row the rest",
                                    List.of(new Edit(
                                            Span.of(last, MsnPackage.Literals.WEIGHTED_ROW__PROBABILITY, 0), "rest"))))
                            .withFix(new Fix(
                                    "Divide each row by the sum",
                                    List.of(Edit.insert(Span.of(table).offset(), "normalized ")))));
        }
    }

    private static String where(WeightedRow row) {
        return MsnResource.of(row).describe(row, Span.of(row));
    }
}
