package org.msn.dsl.internal.source;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;

/** The text of a model file, and where its lines start. */
public final class SourceText {
    private final Path file;
    private final String text;
    private final Encoding encoding;
    private final int[] lineStarts;

    public SourceText(Path file, String text) {
        this(file, text, Encoding.USUAL);
    }

    public SourceText(Path file, String text, Encoding encoding) {
        this.file = file;
        this.text = text;
        this.encoding = encoding;
        lineStarts =
                IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
    }

    private boolean startsLine(int offset) {
        return offset == 0
                || text.charAt(offset - 1) == '\n'
                || (text.charAt(offset - 1) == '\r' && !text.startsWith("\n", offset));
    }

    /** The file, as it was named by the user or reached by an import. */
    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.offset(), span.end());
    }

    /** The warning, at the first accent, if the encoding had to be guessed. */
    public Optional<Finding> encodingWarning() {
        return Optional.of(encoding)
                .filter(Encoding::guessed)
                .map(unused -> Finding.of(
                        new Span(Math.max(0, CharMatcher.ascii().negate().indexIn(text)), Math.min(1, text.length())),
                        Message.GUESSED_ENCODING));
    }

    public Encoding encoding() {
        return encoding;
    }

    /** The line break that the text uses. */
    public String lineBreak() {
        return lineStarts.length == 1
                ? "\n"
                : text.substring(place(new Span(0, 0)).lineText().length(), lineStarts[1]);
    }

    /** The line of an offset, counted from 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The offset at which a line starts, or the length of the text if there is no such line. */
    public int lineStart(int line) {
        return line <= lineStarts.length ? lineStarts[line - 1] : text.length();
    }

    public Place place(Span span) {
        int line = line(span.offset());
        int start = lineStart(line);
        int end = lineStart(line + 1);
        while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return new Place(file, span, line, text.codePointCount(start, span.offset()) + 1, text.substring(start, end));
    }

    public Problem problem(Finding finding) {
        return new Problem(finding.kind(), finding.text(), place(finding.span()), finding.fixes());
    }
}
