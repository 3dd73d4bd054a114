package org.msn.importer.internal.readers;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportException;
import org.msn.importer.internal.columns.ColumnMapping;
import org.msn.importer.internal.columns.ColumnRole;
import org.msn.importer.internal.options.ImportOptions;

/**
 * The row of titles of a table, below whatever stands above it. The separator is the one with which a row names both
 * ends of the arcs.
 */
record TableHeader(int offset, char separator, List<Cell> cells) {
    private static final int MOST_LINES_ABOVE = 100;
    private static final int LONGEST = 1 << 15;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    static TableHeader find(SourceText source, ImportOptions options) {
        List<TableHeader> candidates = new ArrayList<>();
        for (int line = 1;
                line <= Math.min(MOST_LINES_ABOVE, source.line(source.text().length()));
                line++) {
            for (char separator : SEPARATORS) {
                at(source, source.lineStart(line), separator)
                        .filter(row -> row.cells.size() > 1)
                        .ifPresent(candidates::add);
            }
        }
        return Stream.of(false, true)
                .flatMap(guessing -> candidates.stream()
                        .filter(row -> row.has(ColumnRole.FROM, options, guessing)
                                && row.has(ColumnRole.TO, options, guessing)
                                && !(guessing && row.looksLikeAnArc(candidates))))
                .findFirst()
                .orElseThrow(() -> missing(candidates));
    }

    private static Optional<TableHeader> at(SourceText source, int offset, char separator) {
        String head = source.text().substring(offset, Math.min(source.text().length(), offset + LONGEST));
        try (CSVParser parser = format(separator).parse(new StringReader(head))) {
            return parser.stream()
                    .findFirst()
                    .map(record -> new TableHeader(offset, separator, cells(record, source.text(), offset, separator)));
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    /**
     * The cells of a record that was read from an offset on, without the marks by which a spreadsheet keeps a text one.
     */
    static List<Cell> cells(CSVRecord record, String text, int offset, char separator) {
        List<Cell> cells = new ArrayList<>();
        int at = offset + (int) record.getCharacterPosition();
        for (String value : record) {
            String bare = CharMatcher.whitespace()
                    .or(CharMatcher.anyOf("\u200B\uFEFF"))
                    .trimFrom(value);
            bare = bare.length() > 2 && bare.startsWith("=\"") && bare.endsWith("\"")
                    ? bare.substring(2, bare.length() - 1)
                    : bare;
            int start = at;
            while (at < text.length()
                    && text.charAt(at) != separator
                    && (text.charAt(at) == ' ' || text.charAt(at) == '"')) {
                at++;
            }
            cells.add(new Cell(bare, bare.isEmpty() ? start : at));
            int next = cells.size() < record.size()
                    ? text.indexOf(separator, at + value.strip().length())
                    : -1;
            at = next < 0 ? at : next + 1;
        }
        return cells;
    }

    private boolean has(ColumnRole end, ImportOptions options, boolean guessing) {
        List<String> titles = cells.stream().map(Cell::text).toList();
        String named = options.columns().get(end);
        return named == null
                ? titles.stream().anyMatch(title -> end.isUsual(title) || (guessing && end.isPossible(title)))
                : !ColumnMapping.matching(named, titles).isEmpty();
    }

    /** Letters such as A and B are names of nodes as often as they are titles. */
    private boolean looksLikeAnArc(List<TableHeader> rows) {
        return cells.stream().anyMatch(cell -> cell.text().matches("[0-9.,%]+"))
                || rows.stream()
                        .anyMatch(above ->
                                above.offset < offset && above.separator == separator && above.width() >= width());
    }

    private long width() {
        return cells.stream().filter(cell -> !cell.text().isEmpty()).count();
    }

    private static ImportException missing(List<TableHeader> candidates) {
        return candidates.stream()
                .max(Comparator.comparingLong(TableHeader::width))
                .map(row -> row.cells
                        .get(0)
                        .fault("No row has titles for both ends of the arcs, such as 'from' and 'to'. This one has "
                                + ColumnMapping.list(
                                        row.cells.stream().map(Cell::text).toList())
                                + ". Name the two with --from-column and --to-column, or add a row of titles"))
                .orElse(Cell.START.fault(
                        "This is not " + NetworkFormat.graphTitles(" or ") + ", nor a table with the columns "
                                + "'from' and 'to'. If it is one of them, name it with --format"));
    }
}
