package org.msn.dsl.internal.csv;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.syntax.Names;

/**
 * The row of a table that has the titles. The names that are wanted tell both which row that is, below any heading, and
 * what separates the columns.
 *
 * @param line counted from 1
 */
record TitleRow(int line, char separator, List<String> titles) {
    /** The parser would hold all the cells of a longer row at once. */
    static final int LONGEST_ROW = 1_000_000;

    private static final int LINES_SEARCHED = 100;
    private static final int TITLES_SHOWN = 8;
    private static final int LONGEST_TITLE_SHOWN = 40;

    /** A single column has no separator, and takes the first, which no number holds. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private static final CharMatcher PADDING = CharMatcher.whitespace().or(CharMatcher.anyOf("\u200B\uFEFF"));

    /** The first row that has most of the names. If none has any, the first that has most titles. */
    static TitleRow find(SourceText source, List<String> names) {
        TitleRow best = new TitleRow(1, SEPARATORS.get(0), List.of());
        long mostFound = 0;
        for (int line = 1; line <= LINES_SEARCHED && mostFound < names.size(); line++) {
            String text = source.text(Span.between(source.lineStart(line), source.lineStart(line + 1)));
            for (char separator : SEPARATORS) {
                TitleRow row = new TitleRow(line, separator, cells(text, separator));
                long found = names.stream().filter(row::has).count();
                if (found > mostFound || (mostFound == 0 && row.looksMoreLikeTitles(best))) {
                    best = row;
                    mostFound = found;
                }
            }
        }
        return best;
    }

    private boolean looksMoreLikeTitles(TitleRow other) {
        return words().size() > other.words().size();
    }

    private List<String> words() {
        return titles.stream()
                .filter(title -> CharMatcher.forPredicate(Character::isLetter).matchesAnyOf(title))
                .toList();
    }

    static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    static String trimmed(String cell) {
        return PADDING.trimFrom(cell);
    }

    private static List<String> cells(String line, char separator) {
        try (CSVParser parser = format(separator).parse(new StringReader(line.length() > LONGEST_ROW ? "" : line))) {
            return parser.stream()
                    .limit(1)
                    .flatMap(CSVRecord::stream)
                    .map(cell -> Normalizer.normalize(trimmed(cell), Normalizer.Form.NFC)
                            .replace('\u00A0', ' '))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            // A heading may hold any text, such as a quote that is not closed.
            return List.of();
        }
    }

    boolean has(String name) {
        return !columns(name).isEmpty();
    }

    /** The columns with a title. Letter case counts only where it tells them apart. */
    List<Integer> columns(String name) {
        List<Integer> near = IntStream.range(0, titles.size())
                .filter(column -> titles.get(column).equalsIgnoreCase(name))
                .boxed()
                .toList();
        List<Integer> exact =
                near.stream().filter(column -> titles.get(column).equals(name)).toList();
        return exact.isEmpty() ? near : exact;
    }

    /** The number of columns, up to the last that has a title. */
    int width() {
        return IntStream.range(0, titles.size())
                        .filter(column -> !titles.get(column).isEmpty())
                        .max()
                        .orElse(-1)
                + 1;
    }

    /** What to do about a name that is no title. The titles that other names have are no guesses at it. */
    String advice(String name, List<String> names) {
        List<String> words = words();
        if (words.isEmpty()) {
            return "Put a row of titles above its numbers";
        }
        return Spelling.nearest(
                        name,
                        words.stream().filter(title -> !names.contains(title)).toList())
                .map(title -> Spelling.didYouMean(Names.write(title, false)))
                .orElseGet(() -> "Row " + line + " has "
                        + words.stream()
                                .limit(TITLES_SHOWN)
                                .map(title -> Names.write(Ascii.truncate(title, LONGEST_TITLE_SHOWN, "..."), false))
                                .collect(Collectors.joining(", "))
                        + (words.size() > TITLES_SHOWN ? ", ..." : ""));
    }
}
