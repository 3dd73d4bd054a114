package org.msn.importer.internal.interpretation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Rational;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportLog;
import org.msn.importer.internal.columns.ColumnMapping;
import org.msn.importer.internal.columns.ColumnRole;
import org.msn.importer.internal.columns.ColumnTitles;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;
import org.msn.importer.internal.readers.RawNetwork;

/** Finds the probability that an arc works, as an expression of the language. */
final class Availabilities {
    /** The param that {@code --availability} becomes, so that it can be swept. */
    static final String PARAM = "availability";

    private final ColumnMapping columns;
    private final NumberParser numbers;
    private final ImportLog log;
    private final boolean hasDefault;
    private final List<ColumnRole> roles;
    private boolean defaultIsUsed;

    /** Worked out at the first row that needs it, which is where a warning about it is shown. */
    private @Nullable Rational scale;

    Availabilities(ColumnMapping columns, NumberParser numbers, ImportOptions options, ImportLog log) {
        this.columns = columns;
        this.numbers = numbers;
        this.log = log;
        hasDefault = options.has(ImportOption.AVAILABILITY);
        List<ColumnRole> all = List.of(ColumnRole.MTBF, ColumnRole.UNAVAILABILITY, ColumnRole.AVAILABILITY);
        boolean anyNamed = all.stream().anyMatch(columns::isNamed);
        roles = all.stream()
                .filter(role ->
                        anyNamed ? columns.isNamed(role) : columns.title(role).isPresent())
                .toList();
        if (!anyNamed && roles.isEmpty() && columns.title(ColumnRole.MTTR).isPresent()) {
            log.warn(
                    columns.place(ColumnRole.MTTR),
                    "The times to repair are of no use without those between failures. Name them with --mtbf-column");
        }
    }

    /** The first of the columns that say how often an arc works. */
    Optional<ColumnRole> column() {
        return roles.stream().findFirst();
    }

    boolean isDefaultUsed() {
        return defaultIsUsed;
    }

    /** None if neither the file nor the user says anything of it. */
    Optional<String> of(RawNetwork.Edge edge) {
        List<Stated> stated = roles.stream()
                .flatMap(role -> numbers.cell(edge, role).map(cell -> stated(edge, cell, role)).stream())
                .toList();
        if (!stated.isEmpty()) {
            stated.forEach(other -> requireAgreement(stated.get(0), other));
            if (hasDefault) {
                log.warn(
                        stated.get(0).cell(),
                        "This arc keeps its own availability: --availability is for those that have none");
            }
            return Optional.of(stated.get(0).expression());
        }
        if (roles.isEmpty()
                && columns.title(ColumnRole.PROBABILITY).isPresent()
                && numbers.cell(edge, ColumnRole.PROBABILITY).isPresent()) {
            String title = columns.title(ColumnRole.PROBABILITY).get();
            log.warnOnce(
                    columns.place(title),
                    "Each arc has one " + Cell.quote(title)
                            + ", which is taken to be that of its capacity, with the rest for 0. Say so "
                            + "with --availability-column");
            return numbers.read(edge, ColumnRole.PROBABILITY).map(NumberParser::write);
        }
        Optional<ColumnRole> expected =
                column().or(() -> columns.title(ColumnRole.PROBABILITY).map(unused -> ColumnRole.PROBABILITY));
        if (expected.isPresent() && !hasDefault) {
            throw columns.fault(
                    edge.from(),
                    expected.get(),
                    "the value is missing. Fill it in, or give --availability for such arcs");
        }
        defaultIsUsed = hasDefault;
        return Optional.of(PARAM).filter(unused -> hasDefault);
    }

    /** What one column says. The tolerance allows for the digits that a spreadsheet did not show. */
    private record Stated(Cell cell, ColumnRole role, String expression, double value, double tolerance) {}

    private Stated stated(RawNetwork.Edge edge, Cell cell, ColumnRole role) {
        BigDecimal number = numbers.read(cell, role);
        if (role != ColumnRole.MTBF) {
            BigDecimal works = role == ColumnRole.AVAILABILITY ? number : BigDecimal.ONE.subtract(number);
            String expression = (role == ColumnRole.AVAILABILITY ? "" : "1 - ") + NumberParser.write(number);
            return new Stated(
                    cell,
                    role,
                    expression,
                    works.doubleValue(),
                    Math.min(0.01, number.ulp().doubleValue()));
        }
        BigDecimal down = numbers.read(edge, ColumnRole.MTTR)
                .orElseThrow(() -> columns.fault(
                        cell,
                        role,
                        "there is no time to repair beside it. Fill that in, or name its column with --mttr-column"));
        if (scale == null) {
            scale = timeScale(cell);
        }
        BigDecimal up = number.multiply(new BigDecimal(scale.numerator()));
        down = down.multiply(new BigDecimal(scale.denominator()));
        if (up.add(down).signum() == 0) {
            throw columns.fault(cell, role, "this and the time to repair cannot both be 0");
        }
        String expression =
                NumberParser.write(up) + " / (" + NumberParser.write(up) + " + " + NumberParser.write(down) + ")";
        return new Stated(
                cell,
                role,
                expression,
                up.divide(up.add(down), MathContext.DECIMAL64).doubleValue(),
                1e-15);
    }

    /** The unit of the times between failures, in that of the times to repair. */
    private Rational timeScale(Cell cell) {
        String up = ColumnTitles.timeUnit(columns.title(ColumnRole.MTBF).orElse(""));
        String down = ColumnTitles.timeUnit(columns.title(ColumnRole.MTTR).orElse(""));
        if (ColumnTitles.seconds(up).isPresent() && ColumnTitles.seconds(down).isPresent()) {
            return Rational.of(
                    ColumnTitles.seconds(up).getAsLong(),
                    ColumnTitles.seconds(down).getAsLong());
        }
        if (!up.equals(down) && !(columns.isNamed(ColumnRole.MTBF) && columns.isNamed(ColumnRole.MTTR))) {
            throw columns.fault(
                    cell,
                    ColumnRole.MTBF,
                    "its unit may not be that of the time to repair. Put both into the titles, as in 'MTBF (days)'. "
                            + "If they are the same, give --mtbf-column and --mttr-column");
        }
        return Rational.ONE;
    }

    private void requireAgreement(Stated one, Stated other) {
        if (Math.abs(one.value() - other.value()) > one.tolerance() + other.tolerance()) {
            throw columns.fault(
                    other.cell(),
                    other.role(),
                    other.cell().quoted() + " does not agree with "
                            + Cell.quote(columns.title(one.role()).orElse("")) + ". Choose with "
                            + one.role().flag() + " or " + other.role().flag());
        }
    }
}
