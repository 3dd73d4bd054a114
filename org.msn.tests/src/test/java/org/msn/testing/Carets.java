package org.msn.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.util.List;
import org.msn.dsl.internal.batch.Diagnostics;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;

/** Checks that a problem is shown at its place. */
public final class Carets {
    private Carets() {}

    /** The line and the column are counted here again, from the text alone. */
    public static void assertPointsAtItsSpan(Problem problem, String text) {
        Span span = problem.place().span();
        assertTrue(span.offset() >= 0 && span.length() >= 0 && span.end() <= text.length(), text);
        String[] lines = text.substring(0, span.offset()).split("\r\n|\r|\n", -1);
        String before = lines[lines.length - 1];
        List<String> shown = Splitter.on('\n').splitToList(Diagnostics.of(problem));
        assertEquals(4, shown.size(), text);
        String position = ":" + lines.length + ":" + (before.codePointCount(0, before.length()) + 1) + ": ";
        assertTrue(shown.get(0).startsWith(problem.place().file() + position), () -> shown + "\n" + text);
        assertTrue(shown.get(2).matches("[ \t]*\\^~*"), () -> shown + "\n" + text);
        // In plain ASCII each character takes one column, and a short line is shown whole.
        String line = before + text.substring(span.offset()).split("[\r\n]", 2)[0];
        if (line.matches("[ -~]{0,100}")) {
            int marked = Math.max(1, Math.min(span.length(), line.length() - before.length()));
            assertEquals(
                    List.of(line, " ".repeat(before.length()) + "^" + "~".repeat(marked - 1)),
                    shown.subList(1, 3),
                    text);
        }
    }
}
