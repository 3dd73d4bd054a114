package org.msn.dsl.internal.batch;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.source.TextWidth;

/** Writes a problem as compilers do: its place, the message, the line, and a caret under the spot. */
public final class Diagnostics {
    /** Of a longer line, only this much is shown on each side of the spot. */
    private static final int CONTEXT = 100;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t]]");

    private Diagnostics() {}

    public static String of(Problem problem) {
        Place place = problem.place();
        String line = place.lineText();
        int spot = line.offsetByCodePoints(0, Math.min(place.column() - 1, line.codePointCount(0, line.length())));
        String before = spot > CONTEXT ? "..." + line.substring(spot - CONTEXT, spot) : line.substring(0, spot);
        String after =
                line.length() - spot > CONTEXT ? line.substring(spot, spot + CONTEXT) + "..." : line.substring(spot);
        // Tabs are kept in the caret's line, so that it lines up whatever their width.
        String indent = before.codePoints()
                .mapToObj(c -> c == '\t' ? "\t" : " ".repeat(TextWidth.of(Character.toString(c))))
                .collect(Collectors.joining());
        int marked = TextWidth.of(after.substring(0, Math.min(place.span().length(), after.length())));
        return heading(problem) + "\n" + printable(before + after) + "\n" + indent + "^"
                + "~".repeat(Math.max(0, marked - 1)) + "\n";
    }

    /** The first line alone. */
    public static String heading(Problem problem) {
        Place place = problem.place();
        return printable(place.file() + ":" + place.line() + ":" + place.column() + ": "
                + (problem.isError() ? "error" : "warning") + ": " + problem.text());
    }

    /** A warning that has no place in a file. */
    public static String warning(String text) {
        return "msn: warning: " + printable(text) + "\n";
    }

    /** An error that has no place in a file. */
    public static String of(String error) {
        return "msn: error: " + printable(error) + "\n";
    }

    /** A name may hold any character, but a terminal would take control characters for commands. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("\uFFFD");
    }
}
