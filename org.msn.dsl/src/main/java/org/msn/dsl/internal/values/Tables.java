package org.msn.dsl.internal.values;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Row;
import org.msn.dsl.internal.msn.Table;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Fix;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.engine.Distribution;
import org.msn.engine.Rational;

/** Checks a table of capacities and probabilities. */
public final class Tables {
    /** Printed tables are rounded. One that is this near to a sum of 1 is rescaled. */
    private static final Rational TOLERANCE = Rational.parse("1e-9");

    private Tables() {}

    public static boolean isNearlyOne(Rational sum) {
        return sum.compareTo(Rational.ONE.minus(TOLERANCE)) >= 0 && sum.compareTo(Rational.ONE.plus(TOLERANCE)) <= 0;
    }

    static Distributions.Checked check(Table table, Evaluator evaluator) {
        Map<Long, Row> rows = rowsByCapacity(table, evaluator);
        Map<Long, Rational> weights = new HashMap<>();
        Value sum = Value.exactly(Rational.ZERO);
        Map.Entry<Long, Row> rest = null;
        for (Map.Entry<Long, Row> entry : rows.entrySet()) {
            Row row = entry.getValue();
            if (!row.isRest()) {
                Value written = evaluator.value(row.getProbability());
                Rational weight = (table.isNormalized() ? Quantity.ROW_WEIGHT : Quantity.PROBABILITY)
                        .check(written, row.getProbability());
                weights.put(entry.getKey(), weight);
                sum = new Arithmetic(row).apply("+", sum, written);
            } else if (table.isNormalized()) {
                throw ModelFault.at(row, Message.NORMALIZED_REST);
            } else if (rest != null) {
                throw ModelFault.at(row, Message.REST_TWICE, where(rest.getValue()));
            } else {
                rest = entry;
            }
        }
        if (rest != null) {
            weights.put(rest.getKey(), leftOver(sum, rest.getValue()));
        } else {
            requireSum(table, sum.number());
        }
        return new Distributions.Checked(Collections.max(weights.keySet()), () -> Distribution.normalized(weights));
    }

    private static Map<Long, Row> rowsByCapacity(Table table, Evaluator evaluator) {
        Map<Long, Row> rows = new LinkedHashMap<>();
        for (Row row : table.getRows()) {
            long capacity = evaluator.whole(Quantity.CAPACITY, row.getCapacity());
            Row earlier = rows.putIfAbsent(capacity, row);
            if (earlier != null) {
                throw ModelFault.at(row, Message.LEVEL_TWICE, capacity, where(earlier));
            }
            if (rows.size() - (rows.containsKey(0L) ? 1 : 0) > Distribution.MAX_LEVELS) {
                throw ModelFault.at(row, Message.TOO_MANY_LEVELS, Distribution.MAX_LEVELS);
            }
        }
        return rows;
    }

    private static Rational leftOver(Value sum, Row rest) {
        if (sum.settled().compareTo(Rational.ONE) > 0) {
            throw ModelFault.at(rest, Message.NEGATIVE_REST, sum);
        }
        Rational left = Rational.ONE.minus(sum.number());
        return left.signum() < 0 ? Rational.ZERO : left;
    }

    private static void requireSum(Table table, Rational sum) {
        if (table.isNormalized()) {
            if (sum.signum() == 0) {
                throw ModelFault.at(table, Message.NOTHING_TO_NORMALIZE);
            }
        } else if (!isNearlyOne(sum)) {
            Row last = table.getRows().get(table.getRows().size() - 1);
            throw ModelFault.of(
                    table,
                    Finding.of(Span.of(table), Message.TABLE_SUM, Value.show(sum))
                            .withFix(new Fix(
                                    "Give the last row the rest",
                                    List.of(new Edit(Span.of(last, MsnPackage.Literals.ROW__PROBABILITY, 0), "rest"))))
                            .withFix(new Fix(
                                    "Divide each row by the sum",
                                    List.of(Edit.insert(Span.of(table).offset(), "normalized ")))));
        }
    }

    private static String where(Row row) {
        return MsnResource.of(row).describe(row, Span.of(row));
    }
}
