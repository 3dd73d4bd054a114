package org.msn.report.internal.content;

import com.google.common.collect.Lists;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.msn.engine.DesignPoint;

/**
 * A report as rows of text, for a terminal, a view or a page.
 *
 * @param rows made only when they are read, as there may be a million
 * @param subjects gives the arcs and nodes that a row is about, by its number
 * @param designs gives the copies of each option, for a row that stands for a design
 */
public record ReportTable(
        List<String> header,
        List<List<String>> rows,
        IntFunction<Collection<String>> subjects,
        IntFunction<Optional<Map<String, Integer>>> designs) {
    /** A row for each item, and a column for each field. */
    static <T> ReportTable of(List<T> items, List<Field<T>> fields, Function<T, Collection<String>> subjects) {
        return new ReportTable(
                fields.stream().map(Field::title).toList(),
                Lists.transform(items, item -> Field.texts(fields, item)),
                row -> subjects.apply(items.get(row)),
                row -> Optional.empty());
    }

    ReportTable withDesigns(List<DesignPoint> points) {
        return new ReportTable(
                header, rows, subjects, row -> Optional.of(points.get(row).options()));
    }
}
