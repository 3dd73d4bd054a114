package org.msn.dsl.internal.importer;

import com.google.common.base.Ascii;
import java.text.Normalizer;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.SourceText;

/** A piece of text from the file that is imported, and about where it stands. */
record Cell(String text, int offset) {
    private static final int LONGEST_QUOTE = 60;

    /** For what concerns the whole file. */
    static final Cell START = new Cell("", 0);

    /** Texts that look alike are alike, however their accents are stored. */
    Cell {
        text = Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    boolean is(String word) {
        return text.equalsIgnoreCase(word);
    }

    /** The text as a message shows it. */
    String quoted() {
        return quote(text);
    }

    static String quote(String text) {
        return "'" + Ascii.truncate(text, LONGEST_QUOTE, "...") + "'";
    }

    /** For a value that is given twice. If the two differ, the result is no number, so neither is taken in silence. */
    Cell both(Cell other) {
        return text.equals(other.text) || text.length() > LONGEST_QUOTE
                ? this
                : new Cell(text + " and " + other.text, offset);
    }

    ImportFault fault(String message) {
        return new ImportFault(this, message);
    }

    Problem problem(SourceText source, Message kind, String message) {
        int start = Math.min(offset, source.text().length());
        int length = source.text().startsWith(text, start) ? text.length() : 0;
        return source.problem(Finding.of(new Span(start, length), kind, message));
    }
}
