package org.msn.importer.internal.files;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.msn.dsl.internal.batch.UsageException;
import org.msn.dsl.internal.problems.InputLimits;
import org.msn.importer.internal.columns.Unit;

/** Writes the sheets of one workbook as CSV, each row on the line of its number, so that messages can point at it. */
final class SheetWriter {
    private static final int MOST_ROWS = 1 << 20;
    private static final long MOST_CELLS = 100_000_000;

    /** A spreadsheet shows no more digits, and those beyond are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern LITERAL_AT_END = Pattern.compile("[0#] ?((?:\"[^\"]{0,30}\"|\\\\.){1,30})$");

    private final Path file;
    private long characters;
    private long cells;

    SheetWriter(Path file) {
        this.file = file;
    }

    String csv(Sheet sheet) throws IOException {
        StringBuilder text = new StringBuilder();
        int line = 1;
        int width = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                width = Math.max(width, row.getCellCount());
                cells += 1 + width;
                int start = text.length();
                for (; line < Math.min(row.getRowNum(), MOST_ROWS); line++) {
                    text.append('\n');
                }
                characters += text.length() - start;
                append(row, text);
                line++;
            }
        }
        return text.toString();
    }

    private void append(Row row, StringBuilder text) {
        int column = 0;
        for (Cell cell : row) {
            String value = cell == null ? "" : value(cell).replaceAll("\\R", " ");
            if (cell != null && !value.isEmpty()) {
                String field = ",".repeat(cell.getColumnIndex() - column)
                        + (CharMatcher.anyOf(",\"").matchesAnyOf(value)
                                ? '"' + value.replace("\"", "\"\"") + '"'
                                : value);
                column = cell.getColumnIndex();
                characters += field.length();
                requireFew();
                text.append(field);
            }
        }
        requireFew();
        text.append('\n');
    }

    private void requireFew() {
        if (characters > InputLimits.FILE_MEGABYTES << 20 || cells > MOST_CELLS) {
            throw new UsageException("'" + file + "' holds more than the limit of " + InputLimits.FILE_MEGABYTES
                    + " MB of text, or spans more than 100,000,000 cells. Save the one sheet as CSV");
        }
    }

    /** A formula gives the value that was last computed. Programs that write workbooks often leave that out. */
    private static String value(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(number, Objects.requireNonNullElse(cell.getDataFormatString(), ""));
        }
        if (value == null && cell.getFormula() != null && !cell.getFormula().contains("\"\"")) {
            return "=" + cell.getFormula();
        }
        return Objects.toString(value, "");
    }

    private static String number(BigDecimal number, String format) {
        String codes = format.replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]", "")
                .toLowerCase(Locale.ROOT);
        if (codes.contains("%")) {
            return digits(number.scaleByPowerOfTen(2)) + "%";
        }
        if (codes.matches(".*([dy]|mmm).*") && !codes.matches("standard|general")) {
            return "a date";
        }
        // A format such as 0 "Gbps" shows a unit that the cell does not hold.
        Matcher shown = LITERAL_AT_END.matcher(format);
        String unit = shown.find() ? shown.group(1).replaceAll("[\"\\\\]", "").strip() : "";
        if (Unit.of(unit).isKnown()
                && !Unit.of(unit).is(Unit.Kind.MULTIPLE)
                && !format.matches(".*(0,[\" \\\\]|:).*")) {
            return digits(number) + " " + unit;
        }
        // A time is stored in days.
        return codes.matches(".*([hm]]?:|\\[h).*")
                ? digits(number.multiply(BigDecimal.valueOf(24))) + " h"
                : digits(number);
    }

    /** With a fourth decimal, the point of 1.234 cannot be taken for a mark between thousands. */
    private static String digits(BigDecimal number) {
        BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
        return Math.abs(shown.scale()) > 30
                ? shown.toString()
                : shown.toPlainString() + (shown.scale() == 3 ? "0" : "");
    }
}
