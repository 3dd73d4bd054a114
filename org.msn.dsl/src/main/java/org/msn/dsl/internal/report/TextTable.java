package org.msn.dsl.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lines up columns for a terminal. */
final class TextTable {
    private static final String GAP = "  ";
    private static final Pattern WIDE =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\uFF01-\uFF60]");

    private final List<List<String>> rows = new ArrayList<>();

    void add(List<String> cells) {
        rows.add(cells.stream().map(TextTable::printable).toList());
    }

    void appendTo(StringBuilder out, String indent) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .append(" ".repeat(widths[i] - width(row.get(i))))
                        .append(GAP);
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }

    /** A name may hold any character, but must not steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\t]]", "\uFFFD");
    }

    /** The cells of a terminal that a text takes: none for an accent, and two for an East Asian character. */
    static int width(String text) {
        int cells = (int) text.codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .count();
        return cells + (int) WIDE.matcher(text).results().count();
    }
}
