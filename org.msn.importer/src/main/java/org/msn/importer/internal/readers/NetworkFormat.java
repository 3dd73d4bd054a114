package org.msn.importer.internal.readers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.dsl.internal.run.SolverSettings;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.cells.ImportLog;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;

/**
 * The formats that can be imported, in the order in which their signatures are looked for. Each has its place in help
 * texts, a title, a pattern of file endings, a pattern that the start of a file matches, and a reader.
 */
@SuppressWarnings("ImmutableEnumChecker") // The readers are static methods.
public enum NetworkFormat {
    GRAPHML(1, "GraphML", "graphml", "\\A\\s*+<(?s:.*?)(?<=<|:)graphml\\b", GraphmlReader::read),
    SNDLIB_XML(7, "SNDlib XML", "", "\\A\\s*+<(?s:.*?)<networkStructure\\b", Reader.plain(SndlibReader::readXml)),
    TNTP(5, "TNTP", "tntp", "^\\h*+<(NUMBER OF (ZONES|NODES|LINKS)|END OF METADATA)>", Reader.plain(TntpReader::read)),
    SNDLIB(
            6,
            "SNDlib",
            "sndlib",
            "^\\h*+(\\?SNDlib native|LINKS\\h*+\\(\\h*+$)",
            Reader.plain(SndlibReader::readNative)),
    DOT(
            3,
            "DOT",
            "dot|gv",
            "(^|\\*/)\\h*+(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"]{0,200}\"|[^\\s{\\[]{1,200}+)?\\s*+\\{",
            Reader.plain(DotReader::read)),
    GML(2, "GML", "gml", "^\\h*+graph\\s*+\\[", Reader.plain(GmlReader::read)),
    DIMACS(
            4,
            "DIMACS",
            "dimacs|max|min|gr|col",
            "^\\h*+p\\h++(max|min|sp|edge|col)\\h++\\d",
            Reader.plain(DimacsReader::read)),
    TABLE(99, "a table", "csv|tsv|tab", "(?!)", TableReader::read);

    private static final int SNIFFED = 1 << 16;

    private final int placeInLists;
    private final String title;
    private final String endings;
    private final Pattern signature;
    private final Reader reader;

    /** Reads the text of one format. */
    @FunctionalInterface
    private interface Reader {
        RawNetwork read(SourceText source, ImportOptions options, ImportLog log);

        /** A reader that no option bears on. */
        static Reader plain(BiFunction<SourceText, ImportLog, RawNetwork> reader) {
            return (source, options, log) -> reader.apply(source, log);
        }
    }

    NetworkFormat(int placeInLists, String title, String endings, String signature, Reader reader) {
        this.placeInLists = placeInLists;
        this.reader = reader;
        this.title = title;
        this.endings = endings;
        this.signature = Pattern.compile(signature, Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    }

    /** The content goes before the ending, which people choose freely. */
    public static NetworkFormat of(SourceText source, ImportOptions options) {
        List<NetworkFormat> all = List.of(values());
        Optional<String> named = options.text(ImportOption.FORMAT).map(word -> word.toLowerCase(Locale.ROOT));
        if (named.isPresent()) {
            return all.stream()
                    .filter(format -> SolverSettings.word(format).equals(named.get()))
                    .findFirst()
                    .or(() -> byEnding(named.get()))
                    .orElseThrow(() -> options.wrong(
                            ImportOption.FORMAT,
                            Spelling.advice(named.get(), SolverSettings.words(NetworkFormat.class))));
        }
        String head = source.text().substring(0, Math.min(source.text().length(), SNIFFED));
        return all.stream()
                .filter(format -> format.signature.matcher(head).find())
                .findFirst()
                .or(() -> byEnding(
                        source.file().toString().toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "")))
                .orElse(TABLE);
    }

    private static Optional<NetworkFormat> byEnding(String ending) {
        return Arrays.stream(values())
                .filter(format -> !ending.isEmpty() && ending.matches(format.endings))
                .findFirst();
    }

    public String title() {
        return title;
    }

    public RawNetwork read(SourceText source, ImportOptions options, ImportLog log) {
        return reader.read(source, options, log);
    }

    /** The words that name the formats, for a sentence. */
    public static String words() {
        return join(listed().map(SolverSettings::word).toList(), " or ");
    }

    /** The titles of all formats but the table, for a sentence. The forms of one format share their first word. */
    public static String graphTitles(String beforeLast) {
        return join(
                listed().filter(format -> format != TABLE)
                        .map(format -> format.title.replaceFirst(" .*", ""))
                        .distinct()
                        .toList(),
                beforeLast);
    }

    private static Stream<NetworkFormat> listed() {
        return Arrays.stream(values()).sorted(Comparator.comparingInt(format -> format.placeInLists));
    }

    private static String join(List<String> words, String beforeLast) {
        int last = words.size() - 1;
        return String.join(", ", words.subList(0, last)) + beforeLast + words.get(last);
    }
}
