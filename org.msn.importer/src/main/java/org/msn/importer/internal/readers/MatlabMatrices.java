package org.msn.importer.internal.readers;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.cells.Cell;

/** The matrices that a MATLAB file writes out, and the statements by which it then changes them. Nothing is run. */
final class MatlabMatrices {
    private static final Pattern COMMENT =
            Pattern.compile("(?m)^\\h*+%\\{\\h*+$(?s:.*?)(?:^\\h*+%}\\h*+$|\\z)|[%#].*+|\\.\\.\\..*+\\R?");
    private static final Pattern WORD = Pattern.compile("[];\\r\\n]|[^\\s\\h,;\\]]++");

    /** The text with spaces for its comments, so that all else keeps its place. */
    private final String code;

    private int values;

    /** An assignment to a part of a matrix, such as mpc.bus(:, PD) = 0. */
    record Change(Cell place, String index, String value) {}

    MatlabMatrices(SourceText source) {
        code = COMMENT.matcher(source.text()).replaceAll(comment -> " ".repeat(comment.end() - comment.start()));
    }

    private Matcher assignments(String name, String rest) {
        return Pattern.compile("(?m)(?:^|;)\\h*+((?:\\w{1,30}+\\.)?" + name + ")\\h*+" + rest)
                .matcher(code);
    }

    /** The rows of a matrix, each of at least some columns. None if the file has no such matrix. */
    List<List<Cell>> rows(String name, int leastColumns) {
        Matcher assignment = assignments(name, "=\\h*+(\\[)?");
        if (!assignment.find()) {
            return List.of();
        }
        Cell place = new Cell(assignment.group(1), assignment.start(1));
        int start = assignment.end();
        if (assignment.group(2) == null || assignment.find()) {
            throw place.fault(place.quoted() + " must be written out once, as a matrix. Save the case with savecase");
        }
        List<List<Cell>> rows = new ArrayList<>();
        List<Cell> row = new ArrayList<>();
        Matcher word = WORD.matcher(code).region(start, code.length());
        while (word.find()) {
            if ("];\r\n".indexOf(word.group().charAt(0)) < 0) {
                row.add(new Cell(word.group(), word.start()));
                RawNetwork.requireFewValues(++values, row.get(row.size() - 1));
            } else if (!row.isEmpty()) {
                rows.add(checked(
                        row,
                        rows.isEmpty()
                                ? Math.max(leastColumns, row.size())
                                : rows.get(0).size(),
                        place));
                row = new ArrayList<>();
            }
            if (word.group().equals("]")) {
                return rows;
            }
        }
        throw place.fault("This matrix is not closed with ']'. Was the file cut short?");
    }

    private static List<Cell> checked(List<Cell> row, int columns, Cell matrix) {
        if (row.size() != columns) {
            throw row.get(0)
                    .fault("This row of " + matrix.quoted() + " has " + row.size() + " values rather than " + columns);
        }
        return row;
    }

    List<Change> changes(String name) {
        return assignments(name, "\\(([^=\\v]{0,200}+)=([^;\\v]*+)")
                .results()
                .map(found -> new Change(
                        new Cell(found.group(1), found.start(1)),
                        "(" + CharMatcher.whitespace().removeFrom(found.group(2).replaceAll("(?<=\\w) +(?=\\w)", ",")),
                        CharMatcher.whitespace().removeFrom(found.group(3).replaceAll("(?<=\\w) +(?=\\w)", ","))))
                .toList();
    }
}
