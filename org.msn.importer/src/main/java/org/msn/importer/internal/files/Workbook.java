package org.msn.importer.internal.files;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.msn.dsl.internal.batch.UsageException;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportLog;
import org.msn.importer.internal.columns.ColumnMapping;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;

/** Chooses the sheet of an .xlsx workbook. */
final class Workbook {
    private Workbook() {}

    static SourceText sheet(
            Path file,
            byte[] bytes,
            ImportOptions options,
            ImportOption option,
            ToIntFunction<SourceText> fit,
            ImportLog log) {
        Map<String, SourceText> sheets = read(file, bytes, options, option);
        Map<String, Integer> fits = ImmutableMap.copyOf(
                Maps.transformValues(sheets, sheet -> sheets.size() == 1 ? 1 : fit.applyAsInt(sheet)));
        int best = fits.values().stream().max(Comparator.naturalOrder()).orElse(0);
        Set<String> fitting = Maps.filterValues(fits, value -> value == best).keySet();
        if (fitting.size() != 1) {
            throw new UsageException(
                    sheets.isEmpty()
                            ? "'" + file + "' has no visible sheet that holds anything"
                            : (best == 0 ? "No sheet" : "More than one sheet") + " of '" + file
                                    + "' has fitting titles. " + "Choose among " + ColumnMapping.list(fitting)
                                    + " with " + option.flag());
        }
        String name = fitting.iterator().next();
        String what = option == ImportOption.SHEET ? "arcs" : option == ImportOption.NODE_SHEET ? "nodes" : "demands";
        log.note("The " + what + " are those of the sheet " + Cell.quote(name) + ".");
        return Objects.requireNonNull(sheets.get(name));
    }

    /** The sheet that is named, or else all that are visible and hold anything. */
    private static Map<String, SourceText> read(Path file, byte[] bytes, ImportOptions options, ImportOption option) {
        try {
            WorkbookLimits.check(file, bytes);
            try (ReadableWorkbook workbook = open(bytes)) {
                List<Sheet> all = workbook.getSheets().toList();
                List<Sheet> wanted = options.has(option)
                        ? List.of(named(all, options, option))
                        : all.stream()
                                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                                .toList();
                Map<String, SourceText> sheets = new LinkedHashMap<>();
                SheetWriter writer = new SheetWriter(file);
                for (Sheet sheet : wanted) {
                    String text = writer.csv(sheet);
                    if (!text.isBlank() || options.has(option)) {
                        sheets.put(String.valueOf(sheet.getName()), new SourceText(file, text));
                    }
                }
                return sheets;
            }
        } catch (UsageException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged file with whichever exception comes first.
            throw new UsageException("'" + file + "' is damaged, or no .xlsx workbook. Open it, and save it again");
        }
    }

    /** The formats tell percentages and times from other numbers, but a workbook need not have any. */
    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
        } catch (ExcelReaderException noStyles) {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
        }
    }

    private static Sheet named(List<Sheet> sheets, ImportOptions options, ImportOption option) {
        String wanted = options.text(option).orElseThrow();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        return ColumnMapping.matching(wanted, names).stream()
                .map(name -> sheets.get(names.indexOf(name)))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> wanted.equals(String.valueOf(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(
                        () -> options.wrong(option, "There is no such sheet. There are " + ColumnMapping.list(names)));
    }
}
