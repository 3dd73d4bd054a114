package org.msn.importer.internal.interpretation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Rational;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.Remarks;
import org.msn.importer.internal.columns.Columns;
import org.msn.importer.internal.columns.Role;
import org.msn.importer.internal.columns.Titles;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;
import org.msn.importer.internal.readers.RawNetwork;

/** Finds the probability that an arc works, as an expression of the language. */
final class Availabilities {
    /** The param that {@code --availability} becomes, so that it can be swept. */
    static final String PARAM = "availability";

    private final Columns columns;
    private final Numbers numbers;
    private final Remarks remarks;
    private final boolean hasDefault;
    private final List<Role> roles;
    private boolean defaultIsUsed;

    /** Worked out at the first row that needs it, which is where a doubt about it is shown. */
    private @Nullable Rational scale;

    Availabilities(Columns columns, Numbers numbers, ImportOptions options, Remarks remarks) {
        this.columns = columns;
        this.numbers = numbers;
        this.remarks = remarks;
        hasDefault = options.has(ImportOption.AVAILABILITY);
        List<Role> all = List.of(Role.MTBF, Role.UNAVAILABILITY, Role.AVAILABILITY);
        boolean anyNamed = all.stream().anyMatch(columns::isNamed);
        roles = all.stream()
                .filter(role ->
                        anyNamed ? columns.isNamed(role) : columns.title(role).isPresent())
                .toList();
        if (!anyNamed && roles.isEmpty() && columns.title(Role.MTTR).isPresent()) {
            remarks.warn(
                    columns.place(Role.MTTR),
                    "The times to repair are of no use without those between failures. Name them with --mtbf-column");
        }
    }

    /** The first of the columns that say how often an arc works. */
    Optional<Role> column() {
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
                remarks.warn(
                        stated.get(0).cell(),
                        "This arc keeps its own availability: --availability is for those that have none");
            }
            return Optional.of(stated.get(0).expression());
        }
        if (roles.isEmpty()
                && columns.title(Role.PROBABILITY).isPresent()
                && numbers.cell(edge, Role.PROBABILITY).isPresent()) {
            String title = columns.title(Role.PROBABILITY).get();
            remarks.warnOnce(
                    columns.place(title),
                    "Each arc has one " + Cell.quote(title)
                            + ", which is taken to be that of its capacity, with the rest for 0. Say so "
                            + "with --availability-column");
            return numbers.read(edge, Role.PROBABILITY).map(Numbers::write);
        }
        Optional<Role> expected =
                column().or(() -> columns.title(Role.PROBABILITY).map(unused -> Role.PROBABILITY));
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
    private record Stated(Cell cell, Role role, String expression, double value, double tolerance) {}

    private Stated stated(RawNetwork.Edge edge, Cell cell, Role role) {
        BigDecimal number = numbers.read(cell, role);
        if (role != Role.MTBF) {
            BigDecimal works = role == Role.AVAILABILITY ? number : BigDecimal.ONE.subtract(number);
            String expression = (role == Role.AVAILABILITY ? "" : "1 - ") + Numbers.write(number);
            return new Stated(
                    cell,
                    role,
                    expression,
                    works.doubleValue(),
                    Math.min(0.01, number.ulp().doubleValue()));
        }
        BigDecimal down = numbers.read(edge, Role.MTTR)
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
        String expression = Numbers.write(up) + " / (" + Numbers.write(up) + " + " + Numbers.write(down) + ")";
        return new Stated(
                cell,
                role,
                expression,
                up.divide(up.add(down), MathContext.DECIMAL64).doubleValue(),
                1e-15);
    }

    /** The unit of the times between failures, in that of the times to repair. */
    private Rational timeScale(Cell cell) {
        String up = Titles.timeUnit(columns.title(Role.MTBF).orElse(""));
        String down = Titles.timeUnit(columns.title(Role.MTTR).orElse(""));
        if (Titles.seconds(up).isPresent() && Titles.seconds(down).isPresent()) {
            return Rational.of(
                    Titles.seconds(up).getAsLong(), Titles.seconds(down).getAsLong());
        }
        if (!up.equals(down) && !(columns.isNamed(Role.MTBF) && columns.isNamed(Role.MTTR))) {
            throw columns.fault(
                    cell,
                    Role.MTBF,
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
