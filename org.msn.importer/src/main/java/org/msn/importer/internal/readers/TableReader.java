package org.msn.importer.internal.readers;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportLog;
import org.msn.importer.internal.columns.ColumnMapping;
import org.msn.importer.internal.columns.ColumnRole;
import org.msn.importer.internal.columns.ColumnTitles;
import org.msn.importer.internal.options.ImportOptions;

/** Reads a table of edges, as a spreadsheet saves it. */
final class TableReader {
    private static final String ONE_WAY = "directed|one.?way|forward|uni.?directional|-+>|→";
    private static final String BOTH_WAYS = "undirected|two.?way|both|bi.?directional|mutual|<?-+>?|↔";

    private static final int LONGEST_ROW = 1_000_000;

    private final SourceText source;
    private final ImportLog log;
    private final TableHeader header;
    private final RawNetwork network = new RawNetwork();
    private final List<String> titles = new ArrayList<>();
    private final ColumnMapping columns;
    private final LevelColumns levels;

    private TableReader(SourceText source, ImportOptions options, ImportLog log) {
        this.source = source;
        this.log = log;
        header = TableHeader.find(source, options);
        for (Cell cell : header.cells()) {
            String title = cell.text().isEmpty() || network.titles.containsKey(cell.text())
                    ? (cell.text() + " (column " + (titles.size() + 1) + ")").strip()
                    : cell.text();
            titles.add(title);
            if (!cell.text().isEmpty()) {
                network.titles.put(title, cell);
            }
        }
        levels = new LevelColumns(network.titles, options);
        columns = new ColumnMapping(network.titles, options.columns(), Optional.of(source));
        network.table = Optional.of(new RawNetwork.Table(columns, header.separator()));
    }

    static RawNetwork read(SourceText source, ImportOptions options, ImportLog log) {
        TableReader reader = new TableReader(source, options, log);
        reader.refuseHugeRows();
        reader.rows();
        reader.checkTitles(options);
        return reader.network;
    }

    /** The parser would hold all the cells of a row at once. */
    private void refuseHugeRows() {
        for (int line = source.line(source.text().length()); line > 0; line--) {
            if (source.lineStart(line + 1) - source.lineStart(line) > LONGEST_ROW) {
                throw new Cell("", source.lineStart(line)).fault("A row may have at most 1,000,000 characters");
            }
        }
    }

    private void rows() {
        Reader text = new StringReader(source.text().substring(header.offset()));
        long line = source.line(header.offset());
        try (CSVParser parser = TableHeader.format(header.separator()).parse(text)) {
            for (CSVRecord record : parser) {
                line = source.line(header.offset()) + parser.getCurrentLineNumber();

                row(TableHeader.cells(record, source.text(), header.offset(), header.separator()));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new Cell("", source.lineStart((int) line)).fault("Row " + line + " has a quote that is not closed");
        }
    }

    private void row(List<Cell> cells) {
        List<Cell> filled =
                cells.stream().filter(cell -> !cell.text().isEmpty()).toList();
        if (filled.isEmpty()
                || (filled.size() == 1 && filled.get(0).text().matches("(?s)#.*|```"))
                || isHeader(cells)) {
            return;
        }
        Map<String, Cell> values = LineScanner.titled(cells, 0, titles);
        values.entrySet().removeIf(value -> value.getValue().text().isEmpty());
        Cell last = filled.get(filled.size() - 1);
        if (last.offset() > cells.get(Math.min(cells.size() - 1, lastTitled())).offset()) {
            throw last.fault("Row " + source.line(last.offset()) + " has the value " + last.quoted()
                    + " beyond the last column that has a title. A value with '" + header.separator()
                    + "' in it needs quotes");
        }
        Optional<RawNetwork.Edge> above = network.edges.isEmpty() || !continuesLevels(values)
                ? Optional.empty()
                : Optional.of(network.edges.get(network.edges.size() - 1));
        Cell from = end(values, ColumnRole.FROM, above.map(RawNetwork.Edge::from), filled.get(0));
        Cell to = end(values, ColumnRole.TO, above.map(RawNetwork.Edge::to), filled.get(0));
        boolean directed =
                direction(values).or(() -> above.map(RawNetwork.Edge::directed)).orElse(true);
        levels.rows(values).forEach(row -> network.addRow(from, to, directed, row));
        if (columns.title(ColumnRole.PROBABILITY).isEmpty()) {
            RawNetwork.requireFewArcs(network.edges.size(), from);
        }
    }

    private int lastTitled() {
        int last = header.cells().size() - 1;
        while (header.cells().get(last).text().isEmpty()) {
            last--;
        }
        return last;
    }

    /** A long printed table has its titles again on each page. */
    private boolean isHeader(List<Cell> cells) {
        boolean isFirst = cells.get(0).offset() == header.cells().get(0).offset();
        return isFirst
                || (titles.size() > 2
                        && Lists.transform(cells, Cell::text).equals(Lists.transform(header.cells(), Cell::text)));
    }

    /** The papers print an arc's name and ends only beside its first level. */
    private boolean continuesLevels(Map<String, Cell> values) {
        if (Stream.of(ColumnRole.FROM, ColumnRole.TO)
                .anyMatch(end -> columns.title(end).filter(values::containsKey).isPresent())) {
            return false;
        }
        Optional<Cell> name = columns.title(ColumnRole.NAME).map(values::get);
        Optional<Cell> nameAbove =
                columns.cell(network.edges.get(network.edges.size() - 1).values(), ColumnRole.NAME);
        boolean continues = columns.title(ColumnRole.PROBABILITY)
                        .filter(values::containsKey)
                        .isPresent()
                && (name.isEmpty() || name.map(Cell::text).equals(nameAbove.map(Cell::text)));
        if (continues) {
            nameAbove.ifPresent(
                    cell -> values.put(columns.title(ColumnRole.NAME).orElseThrow(), cell));
        }
        return continues;
    }

    private Cell end(Map<String, Cell> values, ColumnRole role, Optional<Cell> above, Cell row) {
        Cell end = columns.title(role)
                .map(values::remove)
                .or(() -> above.map(cell -> new Cell(cell.text(), row.offset())))
                .orElseThrow(() -> columns.fault(row, role, "the node is missing. Fill it in, or remove the row"));
        network.mention(end);
        return end;
    }

    private Optional<Boolean> direction(Map<String, Cell> values) {
        String title = ColumnTitles.key(columns.title(ColumnRole.DIRECTION).orElse(""));
        return columns.title(ColumnRole.DIRECTION).map(values::get).flatMap(cell -> {
            String word = cell.text().toLowerCase(Locale.ROOT);
            if (word.matches(ONE_WAY) || word.matches(BOTH_WAYS)) {
                return Optional.of(word.matches(ONE_WAY));
            }
            boolean yes = word.matches("yes|y|true|1|x|ja|wahr");
            if ((yes || word.matches("no|n|false|0|nein|falsch"))
                    && title.matches("(is)?(" + ONE_WAY + "|" + BOTH_WAYS + ")")) {
                return Optional.of(yes == title.matches("(is)?(" + ONE_WAY + ")"));
            }
            // Gephi's column for this is "Type", under which other tables have anything.
            if (title.equals("type") && !columns.isNamed(ColumnRole.DIRECTION)) {
                return Optional.empty();
            }
            throw columns.fault(
                    cell,
                    ColumnRole.DIRECTION,
                    cell.quoted() + " is neither 'directed' nor 'undirected'. To leave the column out, give "
                            + ColumnRole.DIRECTION.flag() + " none");
        });
    }

    /** ColumnTitles such as A and B say nothing of direction, and may be no titles at all but the first arc. */
    private void checkTitles(ImportOptions options) {
        String from = columns.title(ColumnRole.FROM).orElseThrow();
        String to = columns.title(ColumnRole.TO).orElseThrow();
        if (ColumnRole.FROM.isUsual(from) || columns.isNamed(ColumnRole.FROM)) {
            return;
        }
        boolean hasOtherTitles =
                titles.stream().anyMatch(title -> Stream.of(ColumnRole.values()).anyMatch(role -> role.isUsual(title)));
        if (!hasOtherTitles && (network.nodes.containsKey(from) || network.nodes.containsKey(to))) {
            throw columns.place(from)
                    .fault("Row " + source.line(header.offset())
                            + " may be an arc rather than the titles. Add a row of titles, or confirm these "
                            + "with --from-column "
                            + from + " --to-column " + to);
        }
        if (!options.givesDirection()
                && network.edges.stream().allMatch(RawNetwork.Edge::directed)
                && network.firstWithOpposite().isEmpty()) {
            log.warn(
                    columns.place(from),
                    "The arcs are taken to lead from %s to %s. Say so with --directed, or give --undirected",
                    Cell.quote(from),
                    Cell.quote(to));
        }
    }
}
