package org.msn.importer.internal.readers;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportLog;
import org.msn.importer.internal.columns.ColumnRole;
import org.msn.importer.internal.columns.ColumnTitles;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;

/** Reads the topology of an EPANET network. Pumps, check valves and pressure valves let water through only one way. */
final class EpanetReader {
    private static final Pattern WORD = Pattern.compile(";.*+|\"[^\"\\v]*+\"|[^\\s\\h;]++");
    private static final List<String> PIPE_TITLES = List.of("length", "diameter", "roughness");
    private static final String STATUS = "status";

    private final RawNetwork network = new RawNetwork();
    private final ListMultimap<String, List<Cell>> sections = ArrayListMultimap.create();
    private final Map<String, Cell> statuses = new HashMap<>();
    private final ImportLog log;

    private EpanetReader(SourceText source, ImportLog log) {
        this.log = log;
        String section = "";
        int values = 0;
        for (List<Cell> line : LineScanner.of(source, WORD)) {
            List<Cell> words = line.stream()
                    .filter(word -> !word.text().startsWith(";"))
                    .map(word -> word.with(CharMatcher.is('"').trimFrom(word.text())))
                    .toList();
            if (!words.isEmpty() && words.get(0).text().startsWith("[")) {
                section = ColumnTitles.folded(words.get(0).text());
                if (section.equals("end")) {
                    break;
                }
            } else if (!words.isEmpty() && !section.matches("vertices|patterns|curves|labels|tags|quality")) {
                values += words.size();
                RawNetwork.requireFewValues(values, words.get(0));
                sections.put(section, words);
            }
        }
    }

    static RawNetwork read(SourceText source, ImportOptions options, ImportLog log) {
        EpanetReader reader = new EpanetReader(source, log);
        reader.network.question = RawNetwork.Question.CONNECTION;
        reader.nodes();
        reader.links();
        if (!options.columns().containsKey(ColumnRole.STATUS)) {
            reader.warnOfControls();
        }
        reader.junctionsThatDraw(options);
        log.note("Only the connections are modelled: pressure, head loss, pump curves, the levels of tanks and the "
                + "controls are left out, so a junction that is reached may still get too little water.");
        return reader.network;
    }

    private List<List<Cell>> rows(String section, int leastWords, String example) {
        for (List<Cell> row : sections.get(section)) {
            if (row.size() < leastWords) {
                throw row.get(0).fault("Expected a line such as: " + example);
            }
        }
        return sections.get(section);
    }

    private void nodes() {
        sections.get("junctions").forEach(row -> network.declare(row.get(0), ""));
        for (List<Cell> row : Iterables.concat(sections.get("reservoirs"), sections.get("tanks"))) {
            network.declare(row.get(0), "");
            network.sources.add(row.get(0).text());
        }
        rows("coordinates", 3, "J1 20.0 70.0").forEach(row -> network.locate(row.get(0), row.get(1), row.get(2)));
    }

    private void links() {
        for (List<Cell> row : rows(STATUS, 2, "P1 Closed")) {
            if (row.size() > 2) {
                throw row.get(0).fault("A range of links is not read. Give each its own line");
            }
            statuses.put(row.get(0).text(), row.get(1));
        }
        for (List<Cell> row : rows("pipes", 3, "P1 J1 J2 500 12 100 0 Open")) {
            // The minor loss before the status may be left out.
            Optional<Cell> status =
                    row.stream().skip(6).filter(word -> !word.isNumeric()).findFirst();
            if (status.filter(word -> !word.text().matches("(?i)open|closed|cv"))
                    .isPresent()) {
                throw status.get()
                        .fault(Message.EXPECTED.format(
                                "'Open', 'Closed' or 'CV'", status.get().quoted()));
            }
            link(
                    row,
                    status.filter(word -> word.is("cv")).isPresent(),
                    status.filter(word -> word.is("closed")),
                    LineScanner.titled(row, 3, PIPE_TITLES));
        }
        for (List<Cell> row : rows("pumps", 3, "U1 R1 J1 HEAD C1")) {
            Optional<Cell> stopped = IntStream.range(4, row.size())
                    .filter(i -> row.get(i - 1).is("speed") && row.get(i).isZero())
                    .mapToObj(row::get)
                    .findFirst();
            statuses.computeIfPresent(
                    row.get(0).text(), (unused, speed) -> speed.isZero() ? speed.with("Closed") : speed);
            link(row, true, stopped, Map.of());
        }
        for (List<Cell> row : rows("valves", 5, "V1 J1 J2 12 PRV 50 0")) {
            // A valve that is held open no longer regulates, and lets water through both ways.
            boolean isHeldOpen =
                    statuses.getOrDefault(row.get(0).text(), Cell.START).is("open");
            link(
                    row,
                    !isHeldOpen && (row.get(4).is("prv") || row.get(4).is("psv")),
                    Optional.empty(),
                    Map.of("diameter", row.get(3)));
        }
    }

    private void link(List<Cell> row, boolean directed, Optional<Cell> closed, Map<String, Cell> more) {
        Cell id = row.get(0);
        Cell status = Optional.ofNullable(statuses.get(id.text()))
                .map(word -> word.with(word.is("closed") ? "Closed" : "Open"))
                .or(() -> closed.map(word -> word.with("Closed")))
                .orElse(id.with("Open"));
        Map<String, Cell> values = new LinkedHashMap<>(more);
        values.put("id", id);
        values.put(STATUS, status);
        statuses.put(id.text(), status);
        network.add(row.get(1), row.get(2), directed, values);
    }

    private void warnOfControls() {
        Set<String> warned = new HashSet<>();
        for (List<Cell> row : Iterables.concat(sections.get("controls"), sections.get("rules"))) {
            int at = row.get(0).text().matches("(?i)then|else|and") ? 2 : 1;
            if (row.size() > at
                    && row.get(at - 1).text().matches("(?i)link|pipe|pump|valve")
                    && statuses.getOrDefault(row.get(at).text(), Cell.START).is("closed")
                    && warned.add(row.get(at).text())) {
                log.warn(
                        row.get(at),
                        "The link %s starts closed, but a control may open it. To keep all closed links, give "
                                + "--status-column none",
                        row.get(at).quoted());
            }
        }
    }

    /** The section of demands goes before a junction's own. */
    private void junctionsThatDraw(ImportOptions options) {
        ListMultimap<String, Cell> listed = ArrayListMultimap.create();
        rows("demands", 2, "J1 150").forEach(row -> listed.put(row.get(0).text(), row.get(1)));
        for (List<Cell> row : sections.get("junctions")) {
            String id = row.get(0).text();
            List<Cell> demands = listed.containsKey(id)
                    ? listed.get(id)
                    : row.stream().skip(2).limit(1).toList();
            for (Cell demand : options.has(ImportOption.WITH_DEMANDS) ? demands : List.<Cell>of()) {
                if (!demand.isNumeric()) {
                    throw demand.fault(Message.EXPECTED.format("a demand", demand.quoted()));
                } else if (demand.text().startsWith("-") && !demand.isZero()) {
                    log.warn(
                            demand,
                            "The junction %s takes water in, but is not made a source. --from names the sources",
                            row.get(0).quoted());
                }
            }
            if (demands.stream()
                    .anyMatch(demand -> !demand.isZero() && !demand.text().startsWith("-"))) {
                network.sinks.add(id);
            }
        }
    }
}
