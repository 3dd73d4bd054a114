package org.msn.dsl.internal.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.syntax.Token;
import org.msn.dsl.internal.syntax.Tokens;

/** The help that an editor gives at a keystroke. It needs only the tokens, so it works on unfinished text. */
public final class Typing {
    private static final Pattern COMMENTED = Pattern.compile("([ \\t]*)(// ?)?.*", Pattern.DOTALL);

    private Typing() {}

    /** The indent for a new line after this one: its own, and one step more if it leaves a brace open. */
    static String indentAfter(String lineBeforeCaret) {
        List<Token> tokens = Tokens.visible(lineBeforeCaret);
        boolean opens = tokens.size() > 1 && tokens.get(tokens.size() - 2).is("{");
        return indentOf(lineBeforeCaret) + (opens ? Formatter.INDENT : "");
    }

    public static String indentOf(String line) {
        return line.substring(
                0, line.length() - line.replaceFirst("^[ \\t]+", "").length());
    }

    /** Comments out the lines of a selection, or takes the comments off if every line has one. */
    public static List<Edit> toggleComment(SourceText source, Span selection) {
        Map<Integer, Matcher> lines = new LinkedHashMap<>();
        for (int line = source.line(selection.offset());
                line <= source.line(Math.max(selection.offset(), selection.end() - 1));
                line++) {
            String text = source.text(Span.between(source.lineStart(line), source.lineStart(line + 1)));
            Matcher parts = COMMENTED.matcher(text);
            if (!text.isBlank() && parts.matches()) {
                lines.put(source.lineStart(line), parts);
            }
        }
        boolean commented = lines.values().stream().allMatch(parts -> parts.group(2) != null);
        int indent =
                lines.values().stream().mapToInt(parts -> parts.end(1)).min().orElse(0);
        return lines.entrySet().stream()
                .map(line -> commented
                        ? new Edit(
                                new Span(
                                        line.getKey() + line.getValue().start(2),
                                        line.getValue().group(2).length()),
                                "")
                        : Edit.insert(line.getKey() + indent, "// "))
                .toList();
    }

    /** The blocks, tables and comments that take more than one line. */
    public static List<Span> folds(SourceText source) {
        List<Span> folds = new ArrayList<>();
        Deque<Token> open = new ArrayDeque<>();
        Tokens.of(source.text()).forEach(token -> {
            if (token.is("{")) {
                open.push(token);
            } else if (token.is("}") && !open.isEmpty()) {
                folds.add(Span.between(open.pop().offset(), token.end()));
            } else if (token.kind() == Token.Kind.COMMENT) {
                folds.add(token.span());
            }
        });
        return folds.stream()
                .filter(fold -> source.line(fold.end()) > source.line(fold.offset()))
                .sorted(Comparator.comparingInt(Span::offset))
                .toList();
    }
}
