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
import org.msn.importer.internal.cells.Remarks;
import org.msn.importer.internal.columns.Columns;
import org.msn.importer.internal.columns.Role;
import org.msn.importer.internal.columns.Titles;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;

/** The cost, lead and deterioration of the arcs, and what becomes of the columns that are left. */
final class ArcAttributes {
    private static final Map<Role, String> KEYWORDS = new EnumMap<>(Map.of(
            Role.COST,
            "cost",
            Role.LEAD,
            "lead",
            Role.KEEPS,
            "deterioration keeps",
            Role.LOSES,
            "deterioration loses"));

    private final Columns columns;
    private final Numbers numbers;
    private final Remarks remarks;
    private final List<Role> roles;

    ArcAttributes(Columns columns, Numbers numbers, ImportOptions options, Remarks remarks) {
        this.columns = columns;
        this.numbers = numbers;
        this.remarks = remarks;
        roles = KEYWORDS.keySet().stream()
                .filter(role -> columns.title(role).isPresent())
                .toList();
        if (roles.contains(Role.KEEPS) && roles.contains(Role.LOSES)) {
            throw columns.place(Role.LOSES)
                    .fault("The arcs have both a share that is kept and one that is lost. Give --keeps-column none or "
                            + "--loses-column none");
        }
        if (Stream.of(Role.KEEPS, Role.LOSES).noneMatch(role -> roles.contains(role) || columns.isSettled(role))) {
            columns.unused().stream()
                    .filter(title -> Titles.key(title).matches("(deterioration|spoilage|decay)(rate)?"))
                    .findFirst()
                    .ifPresent(title -> {
                        throw columns.place(title)
                                .fault("The " + columns.noun() + " " + Cell.quote(title)
                                        + " could be the share that is kept or the one that is lost. "
                                        + "Name it with --keeps-column or --loses-column");
                    });
        }
        if (roles.contains(Role.COST) && options.has(ImportOption.UNIT) && !options.has(ImportOption.CAPACITY)) {
            remarks.warn(
                    columns.place(Role.COST),
                    "The costs are not scaled by --unit: each is now that of one unit of the model");
        }
    }

    /** The attributes, each after a space. */
    String of(ArcRows arc) {
        StringBuilder text = new StringBuilder();
        for (Role role : roles) {
            String keyword = Objects.requireNonNull(KEYWORDS.get(role));
            Optional<BigDecimal> value = arc.value(role, columns, numbers);
            Cell place = numbers.cell(arc.first(), role).orElse(arc.first().from());
            if (value.isEmpty()) {
                remarks.warn(
                        place, "%s: this arc has no value, so it gets no '%s'", columns.describe(place, role), keyword);
            } else if (role == Role.KEEPS
                    ? value.get().signum() == 0
                    : role == Role.LOSES && value.get().compareTo(BigDecimal.ONE) == 0) {
                throw columns.fault(place, role, "an arc must keep a share above 0");
            } else {
                text.append(' ').append(keyword).append(' ').append(Numbers.write(value.get()));
            }
        }
        return text.toString();
    }

    /** For the end, when every role has had its turn. */
    void reportUnused() {
        List<String> unused = columns.unused();
        if (!unused.isEmpty()) {
            remarks.note("These " + columns.noun() + "s of the arcs are not imported: " + Columns.list(unused) + ".");
        }
        List<Role> wanting = Role.NUMERIC.stream().filter(columns::wasNotFound).toList();
        for (String title : unused) {
            String key = Titles.key(title);
            wanting.stream()
                    .filter(role -> key.length() > 4
                            && key.charAt(0) == role.word().charAt(0)
                            && (key.startsWith(role.word())
                                    || Spelling.nearest(key, List.of(role.word()))
                                            .isPresent()))
                    .findFirst()
                    .ifPresent(role -> remarks.warn(
                            columns.place(title),
                            "%s is not imported. If it is %s, name it with %s",
                            Cell.quote(title),
                            role.meaning(),
                            role.flag()));
        }
    }
}
