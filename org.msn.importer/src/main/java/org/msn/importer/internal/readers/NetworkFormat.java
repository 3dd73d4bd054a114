package org.msn.importer.internal.readers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.dsl.internal.run.SolverSettings;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.cells.Remarks;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;

/** The formats that can be imported, in the order in which their signatures are looked for. */
public enum NetworkFormat {
    GRAPHML("GraphML", "graphml", "\\A\\s*+<(?s:.*?)(?<=<|:)graphml\\b"),
    SNDLIB_XML("SNDlib XML", "", "\\A\\s*+<(?s:.*?)<networkStructure\\b"),
    TNTP("TNTP", "tntp", "^\\h*+<(NUMBER OF (ZONES|NODES|LINKS)|END OF METADATA)>"),
    SNDLIB("SNDlib", "sndlib", "^\\h*+(\\?SNDlib native|LINKS\\h*+\\(\\h*+$)"),
    DOT("DOT", "dot|gv", "(^|\\*/)\\h*+(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"]{0,200}\"|[^\\s{\\[]{1,200}+)?\\s*+\\{"),
    GML("GML", "gml", "^\\h*+graph\\s*+\\["),
    DIMACS("DIMACS", "dimacs|max|min|gr|col", "^\\h*+p\\h++(max|min|sp|edge|col)\\h++\\d"),
    TABLE("a table", "csv|tsv|tab", "(?!)");

    private static final int SNIFFED = 1 << 16;

    private final String title;
    private final String endings;
    private final Pattern signature;

    NetworkFormat(String title, String endings, String signature) {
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

    public RawNetwork read(SourceText source, ImportOptions options, Remarks remarks) {
        return switch (this) {
            case GRAPHML -> GraphmlReader.read(source, options, remarks);
            case SNDLIB_XML -> SndlibReader.readXml(source, remarks);
            case TNTP -> TntpReader.read(source, remarks);
            case SNDLIB -> SndlibReader.readNative(source, remarks);
            case DOT -> DotReader.read(source, remarks);
            case GML -> GmlReader.read(source, remarks);
            case DIMACS -> DimacsReader.read(source, remarks);
            case TABLE -> TableReader.read(source, options, remarks);
        };
    }
}
