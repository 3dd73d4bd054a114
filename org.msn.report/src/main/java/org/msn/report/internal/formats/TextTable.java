package org.msn.report.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.msn.dsl.internal.batch.Diagnostics;
import org.msn.dsl.internal.source.TextWidth;

/** Lines up columns for a terminal. */
final class TextTable {
    private static final String GAP = "  ";

    private TextTable() {}

    static void write(List<String> header, List<List<String>> rows, String indent, Appendable out) throws IOException {
        int last = header.size() - 1;
        int[] widths = IntStream.range(0, last)
                .map(column -> Stream.concat(Stream.of(header), rows.stream())
                        .mapToInt(row -> TextWidth.of(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
        for (int index = -1; index < rows.size(); index++) {
            List<String> row = index < 0 ? header : rows.get(index);
            StringBuilder line = new StringBuilder(indent);
            for (int column = 0; column < last; column++) {
                line.append(row.get(column))
                        .append(" ".repeat(widths[column] - TextWidth.of(row.get(column))))
                        .append(GAP);
            }
            out.append(Diagnostics.printable(line.append(row.get(last)).toString())
                            .stripTrailing())
                    .append('\n');
        }
    }
}
