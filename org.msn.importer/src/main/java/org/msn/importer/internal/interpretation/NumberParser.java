package org.msn.importer.internal.interpretation;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportException;
import org.msn.importer.internal.columns.ColumnMapping;
import org.msn.importer.internal.columns.ColumnRole;
import org.msn.importer.internal.columns.ColumnTitles;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;
import org.msn.importer.internal.readers.RawNetwork;

/**
 * Reads the numbers of a file as people and spreadsheets write them, and refuses those that could be read in two ways.
 */
final class NumberParser {
    private static final int LONGEST = 100;
    private static final Pattern INFINITE = Pattern.compile("(?i)\\+?(inf(inity|inite)?|unlimited|∞)");
    private static final Pattern NUMBER =
            Pattern.compile("\\p{Sc}?\\h*([-+]?)([0-9.,'’\\h]*?)([eE][-+]?[0-9]{1,3})?\\h*(%|\\p{Sc})?");
    private static final Pattern WITH_POINT = digits("\\.", ",");
    private static final Pattern WITH_COMMA = digits(",", "\\.");
    private static final Set<ColumnRole> SHARES = EnumSet.of(
            ColumnRole.AVAILABILITY,
            ColumnRole.UNAVAILABILITY,
            ColumnRole.PROBABILITY,
            ColumnRole.KEEPS,
            ColumnRole.LOSES);

    private final RawNetwork network;
    private final ColumnMapping columns;
    private final ImportOptions options;
    private final Map<ColumnRole, Optional<Character>> marks = new EnumMap<>(ColumnRole.class);
    private final Map<ColumnRole, Boolean> inPercent = new EnumMap<>(ColumnRole.class);

    NumberParser(RawNetwork network, ColumnMapping columns, ImportOptions options) {
        this.network = network;
        this.columns = columns;
        this.options = options;
    }

    private static Pattern digits(String mark, String grouping) {
        String gap = "[" + grouping + "'’\\h]";
        return Pattern.compile(
                "(?=.*[0-9])([0-9]*|[1-9][0-9]{0,2}(" + gap + "[0-9]{2,3})*" + gap + "[0-9]{3})(" + mark + "[0-9]*)?");
    }

    /** The value, unless it is missing or only says so. */
    Optional<Cell> cell(RawNetwork.Edge edge, ColumnRole role) {
        return columns.cell(edge.values(), role).filter(cell -> !cell.isPlaceholder());
    }

    static boolean isInfinite(Cell cell) {
        return INFINITE.matcher(cell.text()).matches();
    }

    Optional<BigDecimal> read(RawNetwork.Edge edge, ColumnRole role) {
        return cell(edge, role).map(cell -> read(cell, role));
    }

    /** Returns a number of 0 or more, which is at most 1 if it is a share. */
    BigDecimal read(Cell cell, ColumnRole role) {
        BigDecimal number = asWritten(cell, role);
        if (number.signum() < 0) {
            throw columns.fault(cell, role, cell.quoted() + " must be 0 or more");
        }
        if (!SHARES.contains(role)) {
            return number;
        }
        boolean percent = cell.text().endsWith("%") || inPercent.computeIfAbsent(role, this::isInPercent);
        BigDecimal share = percent ? number.movePointLeft(2) : number;
        if (share.compareTo(BigDecimal.ONE) > 0) {
            throw columns.fault(
                    cell,
                    role,
                    cell.quoted() + " must lie between 0 and "
                            + (percent ? "100%" : "1. If the values are percentages, give --percent"));
        }
        return share;
    }

    private BigDecimal asWritten(Cell cell, ColumnRole role) {
        MatchResult parts = parts(cell)
                .filter(found -> SHARES.contains(role) || !cell.text().endsWith("%"))
                .orElseThrow(() -> noNumber(cell, role));
        String digits = parts.group(2);
        Set<Character> fitting = fittingMarks(digits);
        Optional<Character> given = givenMark();
        if (fitting.isEmpty() || given.filter(mark -> !fitting.contains(mark)).isPresent()) {
            throw noNumber(cell, role);
        }
        char mark = fitting.size() == 1 || CharMatcher.anyOf(".,").matchesNoneOf(digits)
                ? fitting.iterator().next()
                : given.orElseGet(() -> settle(cell, role, digits));
        String plain = CharMatcher.inRange('0', '9')
                .or(CharMatcher.is(mark))
                .retainFrom(digits)
                .replace(mark, '.');
        return new BigDecimal(parts.group(1) + plain + Objects.requireNonNullElse(parts.group(3), ""));
    }

    private ImportException noNumber(Cell cell, ColumnRole role) {
        return columns.fault(
                cell,
                role,
                cell.quoted() + " is not a number. Correct it, or choose another " + columns.noun() + ", or none, with "
                        + role.flag());
    }

    private static Optional<MatchResult> parts(Cell cell) {
        return Optional.of(cell.text())
                .filter(text -> text.length() <= LONGEST)
                .map(text -> NUMBER.matcher(text.replace('\u2212', '-')))
                .filter(Matcher::matches)
                .map(Matcher::toMatchResult);
    }

    private static Set<Character> fittingMarks(String digits) {
        return Stream.of('.', ',')
                .filter(mark ->
                        (mark == '.' ? WITH_POINT : WITH_COMMA).matcher(digits).matches())
                .collect(Collectors.toSet());
    }

    private Optional<Character> givenMark() {
        return options.text(ImportOption.DECIMAL).map(word -> word.matches("(?i)comma|,") ? ',' : '.');
    }

    /** The decimal mark of digits such as 1,234. */
    private char settle(Cell cell, ColumnRole role, String digits) {
        char written = digits.contains(",") ? ',' : '.';
        if (SHARES.contains(role)) {
            return written;
        }
        boolean pointIsUsual = written == '.'
                && network.table.filter(table -> table.separator() != ',').isEmpty();
        return marks.computeIfAbsent(role, unused -> evidence(List.of(role)).or(() -> evidence(ColumnRole.NUMERIC)))
                .or(() -> Optional.of('.').filter(unused -> pointIsUsual))
                .orElseThrow(() -> columns.fault(
                        cell,
                        role,
                        cell.quoted() + " could be " + digits.replace(',', '.') + " or "
                                + CharMatcher.anyOf(".,").removeFrom(digits)
                                + ". Say which with --decimal point or --decimal comma"));
    }

    /** The one mark that the values of some columns show to be the decimal one. */
    private Optional<Character> evidence(List<ColumnRole> roles) {
        Set<Character> seen = new HashSet<>();
        for (ColumnRole role : roles) {
            boolean isShare = SHARES.contains(role);
            cells(role)
                    .flatMap(cell -> parts(cell).stream())
                    .map(parts -> parts.group(2))
                    .forEach(digits -> {
                        Set<Character> fitting = fittingMarks(digits);
                        fitting.stream()
                                .filter(mark -> fitting.size() == 1 || (isShare && digits.indexOf(mark) >= 0))
                                .forEach(seen::add);
                    });
        }
        return seen.size() == 1 ? seen.stream().findFirst() : Optional.empty();
    }

    private Stream<Cell> cells(ColumnRole role) {
        return network.edges.stream().flatMap(edge -> cell(edge, role).stream());
    }

    private boolean isInPercent(ColumnRole role) {
        if (options.has(ImportOption.PERCENT) || options.has(ImportOption.FRACTIONS)) {
            return options.has(ImportOption.PERCENT);
        }
        if (!ColumnTitles.saysPercent(columns.title(role).orElse(""))) {
            return false;
        }
        // A spreadsheet may have shown 99% and saved 0.99. That an arc loses 0.99% is as likely, though.
        List<Cell> bare = cells(role).filter(cell -> !cell.text().endsWith("%")).toList();
        if ((role == ColumnRole.AVAILABILITY || role == ColumnRole.KEEPS || role == ColumnRole.PROBABILITY)
                && bare.stream().allMatch(cell -> asWritten(cell, role).compareTo(BigDecimal.ONE) <= 0)) {
            throw columns.fault(
                    bare.get(0),
                    role,
                    "the title says percent, but no value is above 1. Say which they are with --percent or "
                            + "--fractions");
        }
        return true;
    }

    /** A number as a model has it. */
    static String write(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return Math.abs(bare.scale()) <= 20
                ? bare.toPlainString()
                : bare.toString().replace("E+", "e").replace('E', 'e');
    }
}
