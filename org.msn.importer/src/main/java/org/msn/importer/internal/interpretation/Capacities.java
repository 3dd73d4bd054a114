package org.msn.importer.internal.interpretation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.run.ModelLoader;
import org.msn.engine.Distribution;
import org.msn.engine.Rational;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportLog;
import org.msn.importer.internal.columns.ColumnMapping;
import org.msn.importer.internal.columns.ColumnRole;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;
import org.msn.importer.internal.readers.RawNetwork;

/** Makes each arc's distribution from the capacities of the file. */
final class Capacities {
    private static final BigInteger MOST = BigInteger.valueOf(Distribution.MAX_CAPACITY);

    /** What a program has saved as 2.9999999999999996 was 3. */
    private static final MathContext DOUBLE_DIGITS = new MathContext(15);

    private final ColumnMapping columns;
    private final NumberParser numbers;
    private final ImportOptions options;
    private final ImportLog log;
    private final Availabilities availabilities;
    private final Rational unit;
    private final Optional<Rational> missing;

    Capacities(ColumnMapping columns, NumberParser numbers, ImportOptions options, ImportLog log, ModelLoader loader) {
        this.columns = columns;
        this.numbers = numbers;
        this.options = options;
        this.log = log;
        availabilities = new Availabilities(columns, numbers, options, log);
        unit = options.number(ImportOption.UNIT, loader).orElse(Rational.ONE);
        missing = options.number(ImportOption.MISSING_CAPACITY, loader);
        options.text(ImportOption.UNIT)
                .ifPresent(text -> log.note("Capacities and demands are in units of " + text + "."));
    }

    boolean usesParam() {
        return availabilities.isDefaultUsed();
    }

    List<String> of(List<ArcRows> arcs) {
        if (columns.title(ColumnRole.CAPACITY).isEmpty() && missing.isEmpty()) {
            throw arcs.get(0)
                    .first()
                    .from()
                    .fault("The arcs have no capacity. Give them all one, as in --capacity 'binary(1, 0.99)'"
                            + (options.has(ImportOption.AVAILABILITY)
                                            || availabilities.column().isPresent()
                                    ? ", or beside their availability as in --missing-capacity 1"
                                    : "")
                            + (columns.unused().isEmpty()
                                    ? ""
                                    : ", or choose among " + ColumnMapping.list(columns.unused())
                                            + " with --capacity-column"));
        }
        if (arcs.stream().allMatch(arc -> arc.rows().size() == 1)) {
            return arcs.stream().map(arc -> twoLevels(arc.first())).toList();
        }
        availabilities.column().ifPresent(role -> {
            throw columns.place(role)
                    .fault("The rows seem to be capacity levels, which leave no room for this column. Give "
                            + role.flag() + " none, or --probability-column none");
        });
        if (options.has(ImportOption.AVAILABILITY)) {
            log.warnOnce(
                    columns.place(ColumnRole.PROBABILITY),
                    "The table has the probability of each capacity level, so --availability is not used");
        }
        return arcs.stream().map(this::table).toList();
    }

    private String twoLevels(RawNetwork.Edge edge) {
        long capacity = capacity(edge);
        Cell place = numbers.cell(edge, ColumnRole.CAPACITY).orElse(edge.from());
        if (capacity == 0) {
            log.warn(
                    place,
                    "This arc gets the capacity 0, so it carries nothing. See --unit, --capacity-column and "
                            + "--capacity");
        }
        Optional<String> availability = availabilities.of(edge);
        if (availability.isEmpty()) {
            log.warnOnce(
                    place,
                    "The file does not say how often arcs fail, so in the model they never do. Give --availability "
                            + "or --capacity");
            log.note("No arc ever fails, as the file has no availabilities.");
        }
        return availability
                .map(chance -> "binary(" + capacity + ", " + chance + ")")
                .orElse("fixed(" + capacity + ")");
    }

    private String table(ArcRows arc) {
        SortedMap<Long, BigDecimal> levels = new TreeMap<>();
        Set<BigDecimal> written = new TreeSet<>();
        for (RawNetwork.Edge row : arc.rows()) {
            BigDecimal chance = numbers.read(row, ColumnRole.PROBABILITY)
                    .orElseThrow(() -> columns.fault(row.from(), ColumnRole.PROBABILITY, "the value is missing"));
            numbers.cell(row, ColumnRole.CAPACITY)
                    .filter(cell ->
                            !NumberParser.isInfinite(cell) && !written.add(numbers.read(cell, ColumnRole.CAPACITY)))
                    .ifPresent(cell -> {
                        throw columns.fault(
                                cell,
                                ColumnRole.CAPACITY,
                                "the arc has this level twice. If each row is an arc of its own, name the "
                                        + "probabilities with "
                                        + "--availability-column; or tell the arcs apart with --name-column");
                    });
            levels.merge(capacity(row), chance, BigDecimal::add);
            if (levels.tailMap(1L).size() > Distribution.MAX_LEVELS) {
                throw row.from().fault(Message.TOO_MANY_LEVELS.format(Distribution.MAX_LEVELS));
            }
        }
        BigDecimal sum = levels.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (!ArcRows.isOne(sum) && (!options.has(ImportOption.NORMALIZE) || sum.signum() == 0)) {
            throw columns.fault(
                    numbers.cell(arc.first(), ColumnRole.PROBABILITY).orElseThrow(),
                    ColumnRole.PROBABILITY,
                    "the probabilities of this arc sum to " + NumberParser.write(sum)
                            + ", not 1. Correct them, or give "
                            + (sum.compareTo(BigDecimal.TEN) > 0 ? "--percent" : "--normalize")
                            + ". If each row is an arc of its own, name them with --availability-column");
        }
        return levels.entrySet().stream()
                .map(level -> level.getKey() + ": " + NumberParser.write(level.getValue()))
                .collect(Collectors.joining(", ", ArcRows.isOne(sum) ? "{ " : "normalized { ", " }"));
    }

    /** Rounds down, as a whole unit of flow needs a whole unit of capacity. */
    private long capacity(RawNetwork.Edge edge) {
        Optional<Cell> cell = numbers.cell(edge, ColumnRole.CAPACITY);
        Cell place = cell.orElse(edge.from());
        if (cell.filter(NumberParser::isInfinite).isPresent()) {
            log.warn(place, "The capacity %s becomes 10^15, the greatest that there is", place.quoted());
            return Distribution.MAX_CAPACITY;
        }
        Rational units = cell.map(given -> Rational.of(numbers.read(given, ColumnRole.CAPACITY)))
                .or(() -> missing)
                .orElseThrow(() -> columns.fault(
                        place,
                        ColumnRole.CAPACITY,
                        "this arc has no capacity. Give --missing-capacity for such arcs, or --capacity for all"))
                .dividedBy(unit);
        BigInteger whole = Rational.of(units.toDecimal(DOUBLE_DIGITS))
                .floor()
                .min(units.ceiling())
                .max(units.floor());
        if (whole.compareTo(MOST) > 0) {
            throw columns.fault(
                    place, ColumnRole.CAPACITY, "a capacity may be at most 10^15. Divide them all with --unit");
        }
        if (!units.isWhole()) {
            log.warn(
                    place,
                    "A capacity of %s is rounded to %d. A smaller --unit keeps more digits",
                    NumberParser.write(units.toDecimal(MathContext.DECIMAL128).round(new MathContext(17))),
                    whole);
            log.note("Capacities are rounded down to whole numbers.");
        }
        return whole.longValueExact();
    }
}
