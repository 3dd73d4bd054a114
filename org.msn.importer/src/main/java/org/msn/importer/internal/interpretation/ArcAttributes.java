package org.msn.importer.internal.interpretation;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportLog;
import org.msn.importer.internal.columns.ColumnMapping;
import org.msn.importer.internal.columns.ColumnRole;
import org.msn.importer.internal.columns.ColumnTitles;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;

/** The cost, lead and deterioration of the arcs, and what becomes of the columns that are left. */
final class ArcAttributes {
    private static final Map<ColumnRole, String> KEYWORDS = new EnumMap<>(Map.of(
            ColumnRole.COST,
            "cost",
            ColumnRole.LEAD,
            "lead",
            ColumnRole.KEEPS,
            "deterioration keeps",
            ColumnRole.LOSES,
            "deterioration loses"));

    private final ColumnMapping columns;
    private final NumberParser numbers;
    private final ImportLog log;
    private final List<ColumnRole> roles;

    ArcAttributes(ColumnMapping columns, NumberParser numbers, ImportOptions options, ImportLog log) {
        this.columns = columns;
        this.numbers = numbers;
        this.log = log;
        roles = KEYWORDS.keySet().stream()
                .filter(role -> columns.title(role).isPresent())
                .toList();
        if (roles.contains(ColumnRole.KEEPS) && roles.contains(ColumnRole.LOSES)) {
            throw columns.place(ColumnRole.LOSES)
                    .fault("The arcs have both a share that is kept and one that is lost. Give --keeps-column none or "
                            + "--loses-column none");
        }
        if (Stream.of(ColumnRole.KEEPS, ColumnRole.LOSES)
                .noneMatch(role -> roles.contains(role) || columns.isSettled(role))) {
            columns.unused().stream()
                    .filter(title -> ColumnTitles.key(title).matches("(deterioration|spoilage|decay)(rate)?"))
                    .findFirst()
                    .ifPresent(title -> {
                        throw columns.place(title)
                                .fault("The " + columns.noun() + " " + Cell.quote(title)
                                        + " could be the share that is kept or the one that is lost. "
                                        + "Name it with --keeps-column or --loses-column");
                    });
        }
        if (roles.contains(ColumnRole.COST) && options.has(ImportOption.UNIT) && !options.has(ImportOption.CAPACITY)) {
            log.warn(
                    columns.place(ColumnRole.COST),
                    "The costs are not scaled by --unit: each is now that of one unit of the model");
        }
    }

    /** The attributes, each after a space. */
    String of(ArcRows arc) {
        StringBuilder text = new StringBuilder();
        for (ColumnRole role : roles) {
            String keyword = Objects.requireNonNull(KEYWORDS.get(role));
            Optional<BigDecimal> value = arc.value(role, columns, numbers);
            Cell place = numbers.cell(arc.first(), role).orElse(arc.first().from());
            if (value.isEmpty()) {
                log.warn(
                        place, "%s: this arc has no value, so it gets no '%s'", columns.describe(place, role), keyword);
            } else if (role == ColumnRole.KEEPS
                    ? value.get().signum() == 0
                    : role == ColumnRole.LOSES && value.get().compareTo(BigDecimal.ONE) == 0) {
                throw columns.fault(place, role, "an arc must keep a share above 0");
            } else {
                text.append(' ').append(keyword).append(' ').append(NumberParser.write(value.get()));
            }
        }
        return text.toString();
    }

    /** To be called last, when every role has been looked for. */
    void reportUnused() {
        List<String> unused = columns.unused();
        if (!unused.isEmpty()) {
            log.note("These " + columns.noun() + "s of the arcs are not imported: " + ColumnMapping.list(unused) + ".");
        }
        List<ColumnRole> wanting =
                ColumnRole.NUMERIC.stream().filter(columns::wasNotFound).toList();
        for (String title : unused) {
            String key = ColumnTitles.key(title);
            wanting.stream()
                    .filter(role -> key.length() > 4
                            && key.charAt(0) == role.word().charAt(0)
                            && (key.startsWith(role.word())
                                    || Spelling.nearest(key, List.of(role.word()))
                                            .isPresent()))
                    .findFirst()
                    .ifPresent(role -> log.warn(
                            columns.place(title),
                            "%s is not imported. If it is %s, name it with %s",
                            Cell.quote(title),
                            role.meaning(),
                            role.flag()));
        }
    }
}
