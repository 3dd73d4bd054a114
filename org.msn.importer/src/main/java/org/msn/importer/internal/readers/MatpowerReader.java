package org.msn.importer.internal.readers;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportLog;
import org.msn.importer.internal.columns.ColumnMapping;
import org.msn.importer.internal.columns.ColumnRole;
import org.msn.importer.internal.columns.Subject;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;

/** Reads a MATPOWER case as a transport model. The columns are those of its CASEFORMAT, counted from 0. */
final class MatpowerReader {
    private static final String SUPPLY = "generation";
    private static final List<String> RATINGS = List.of("rateA (MW)", "rateB (MW)", "rateC (MW)");
    private static final int BUS_TYPE = 1;
    private static final int PD = 2;
    private static final int GEN_STATUS = 7;
    private static final int PMAX = 8;
    private static final int PMIN = 9;
    private static final int RATE_A = 5;
    private static final int BR_STATUS = 10;
    private static final int DC_STATUS = 2;
    private static final int DC_PMIN = 9;
    private static final int DC_PMAX = 10;

    /** The columns that a transport model has no use for. */
    private static final Pattern ELECTRICAL = Pattern.compile(
            "\\(.*?,\\[?((BR_[RXB]|TAP|SHIFT|ANGM(IN|AX)|QD|[GB]S|V[MAG]|VM(IN|AX)|BASE_KV|PG|QG|QM(IN|AX)),?)++]?\\)");

    private static final Pattern ALL_LOADS = Pattern.compile("\\(:,(PD|\\[PD,QD])\\)");
    private static final Pattern FACTOR =
            Pattern.compile("([*/])((?=[0.]*[1-9])[0-9]{1,9}(\\.[0-9]{1,9})?([eE]-?[0-9])?)");

    private final RawNetwork network = new RawNetwork();
    private final MatlabMatrices matrices;
    private final ImportLog log;

    private MatpowerReader(SourceText source, ImportLog log) {
        matrices = new MatlabMatrices(source);
        this.log = log;
    }

    static RawNetwork read(SourceText source, ImportOptions options, ImportLog log) {
        MatpowerReader reader = new MatpowerReader(source, log);
        List<List<Cell>> buses = reader.matrices.rows("bus", PD + 1);
        if (buses.isEmpty()) {
            throw Cell.START.fault("This is no MATPOWER case: it has no matrix 'mpc.bus'");
        }
        buses.forEach(reader::bus);
        reader.branches();
        reader.network.question = RawNetwork.Question.LOADS;
        log.note("This is a transport model: power takes any way that has room. Kirchhoff's voltage law, losses, "
                + "voltages, reactive power and the least output of generators are left out, so the real grid may "
                + "fail where the model does not. A rating in MVA counts as MW.");
        if (options.has(ImportOption.WITH_DEMANDS)) {
            reader.generators();
            reader.loads(buses);
        } else {
            log.note("The generators and the loads are not imported. --with-demands adds them.");
        }
        reader.network.table = Optional.of(new Rows<>(reader.columns(options), reader.network.edges, true));
        return reader.network;
    }

    private ColumnMapping columns(ImportOptions options) {
        ColumnMapping columns = new ColumnMapping(Subject.ARCS, network.titles, options.columns(), Optional.empty());
        columns.assign(ColumnRole.CAPACITY, Optional.of(RATINGS.get(0)));
        return columns;
    }

    private static double number(Cell cell) {
        Double value = Doubles.tryParse(cell.text().replaceFirst("(?i)inf$", "Infinity"));
        if (value == null || value.isNaN()) {
            throw cell.fault(Message.EXPECTED.format("a number", cell.quoted()));
        }
        return value;
    }

    private static boolean isIsolated(List<Cell> bus) {
        return number(bus.get(BUS_TYPE)) == 4;
    }

    private void bus(List<Cell> row) {
        Cell id = LineScanner.number(row.get(0));
        network.declare(id, "");
        if (isIsolated(row)) {
            network.describe(id, Map.of("status", row.get(BUS_TYPE).with("out of service")));
        }
    }

    private List<List<Cell>> unchanged(String name, int leastColumns) {
        matrices.changes(name).forEach(MatpowerReader::requireHarmless);
        return matrices.rows(name, leastColumns);
    }

    private static void requireHarmless(MatlabMatrices.Change change) {
        if (!ELECTRICAL.matcher(change.index()).matches()) {
            throw change.place()
                    .fault("This statement changes the case, and is not run. Load the case in MATPOWER, "
                            + "and write it out with savecase");
        }
    }

    private void branches() {
        int number = 0;
        for (List<Cell> row : unchanged("branch", BR_STATUS + 1)) {
            // A rating of 0 means that there is no limit.
            List<Cell> ratings = row.subList(RATE_A, RATE_A + RATINGS.size()).stream()
                    .map(rating -> rating.isZero() ? rating.with("unlimited") : rating)
                    .toList();
            add("line" + ++number, LineScanner.number(row.get(0)), row.get(1), false, ratings, row.get(BR_STATUS));
        }
        number = 0;
        for (List<Cell> row : unchanged("dcline", DC_PMAX + 1)) {
            dcLine("dc" + ++number, row);
        }
    }

    /** One that can reverse has the lesser of its two limits. */
    private void dcLine(String name, List<Cell> row) {
        double back = -number(row.get(DC_PMIN));
        double forth = number(row.get(DC_PMAX));
        boolean bothWays = back > 0 && forth > 0;
        boolean isBackLimit = bothWays ? back < forth : back > 0;
        if (bothWays && back != forth) {
            log.warn(row.get(DC_PMIN), "This DC line gets the lesser of its two limits in both directions");
        }
        Cell limit = isBackLimit ? row.get(DC_PMIN).with(row.get(DC_PMIN).text().substring(1)) : row.get(DC_PMAX);
        int start = isBackLimit && !bothWays ? 1 : 0;
        add(name, LineScanner.number(row.get(start)), row.get(1 - start), !bothWays, all(limit), row.get(DC_STATUS));
    }

    private static List<Cell> all(Cell limit) {
        return Collections.nCopies(RATINGS.size(), limit);
    }

    private void add(String name, Cell from, Cell to, boolean directed, List<Cell> ratings, Cell status) {
        Map<String, Cell> values = LineScanner.titled(ratings, 0, RATINGS);
        values.put("name", from.with(name));
        values.put("status", status.with(number(status) > 0 ? "1" : "0"));
        network.add(from, LineScanner.number(to), directed, values);
    }

    private void generators() {
        network.declare(Cell.START.with(SUPPLY), "");
        network.supply = Optional.of(SUPPLY);
        log.note("Each generator is an arc from the node " + SUPPLY + ".");
        int number = 0;
        for (List<Cell> row : unchanged("gen", PMIN + 1)) {
            number++;
            if (number(row.get(PMAX)) > 0) {
                add("gen" + number, row.get(0).with(SUPPLY), row.get(0), true, all(row.get(PMAX)), row.get(GEN_STATUS));
            } else if (number(row.get(PMIN)) < 0) {
                log.warn(row.get(PMIN), "This generator is a load that may be shed, and is left out");
            } else {
                log.note("Generators that give no active power are left out.");
            }
        }
    }

    private void loads(List<List<Cell>> buses) {
        BigDecimal factor = loadFactor();
        for (List<Cell> row : buses) {
            Cell bus = LineScanner.number(row.get(0));
            double load = number(row.get(PD));
            if (Double.isInfinite(load)) {
                throw row.get(PD)
                        .fault(Message.EXPECTED.format(
                                "a finite load", row.get(PD).quoted()));
            }
            Cell amount = row.get(PD)
                    .with(BigDecimal.valueOf(Math.abs(load))
                            .multiply(factor, MathContext.DECIMAL64)
                            .toString());
            if (load > 0 && isIsolated(row)) {
                log.warn(row.get(PD), "The load of the isolated bus %s is left out", bus.quoted());
            } else if (load > 0) {
                network.demand(bus.with(SUPPLY), bus, amount);
            } else if (load < 0) {
                log.warn(row.get(PD), "This load is negative, so it becomes a generator");
                add("infeed" + bus.text(), bus.with(SUPPLY), bus, true, all(amount), bus.with("1"));
            }
        }
    }

    /** MATPOWER's cases of feeders give their loads in kW, and end with a statement that divides them. */
    private BigDecimal loadFactor() {
        BigDecimal factor = BigDecimal.ONE;
        for (MatlabMatrices.Change change : matrices.changes("bus")) {
            String same = change.place().text() + change.index();
            Matcher scaling = FACTOR.matcher(
                    change.value().startsWith(same) ? change.value().substring(same.length()) : "");
            if (ALL_LOADS.matcher(change.index()).matches() && scaling.matches()) {
                BigDecimal by = new BigDecimal(scaling.group(2));
                factor = scaling.group(1).equals("*")
                        ? factor.multiply(by, MathContext.DECIMAL64)
                        : factor.divide(by, MathContext.DECIMAL64);
            } else {
                requireHarmless(change);
            }
        }
        return factor;
    }
}
